"""Statistics over time scales, and their downscaling."""
