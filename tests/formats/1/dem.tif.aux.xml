<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1497</MDI>
      <MDI key="STATISTICS_MEAN">782.3112244898</MDI>
      <MDI key="STATISTICS_MINIMUM">8</MDI>
      <MDI key="STATISTICS_STDDEV">427.80394383854</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
