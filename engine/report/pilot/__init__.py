"""What the pilot report says and shows, and its web page. QGIS lays out the PDF."""
