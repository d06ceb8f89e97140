"""The non-parametric generator of Marković et al. (2019): draw values, reorder them, reorder the years."""
