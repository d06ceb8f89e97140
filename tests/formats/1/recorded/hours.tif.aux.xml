<PAMDataset>
  <PAMRasterBand band="1">
    <Description>p_dry</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.8977297792832056</HistMin>
        <HistMax>0.9367263068755468</HistMax>
        <BucketCount>12</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|0|1|4|1|2|0|1|0|0|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.93522644042969</MDI>
      <MDI key="STATISTICS_MEAN">0.91431335111459</MDI>
      <MDI key="STATISTICS_MINIMUM">0.89922964572906</MDI>
      <MDI key="STATISTICS_STDDEV">0.010397488577828</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <Description>variance</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.5535498162110647</HistMin>
        <HistMax>1.39135546485583</HistMax>
        <BucketCount>12</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>1|1|3|2|2|0|1|0|1|0|0|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">1.3591321706772</MDI>
      <MDI key="STATISTICS_MEAN">0.85945362846057</MDI>
      <MDI key="STATISTICS_MINIMUM">0.58577311038971</MDI>
      <MDI key="STATISTICS_STDDEV">0.21538990327823</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <Description>l_cv</Description>
    <Histograms>
      <HistItem>
        <HistMin>0.9513640801111857</HistMin>
        <HistMax>0.9669640858968099</HistMax>
        <BucketCount>12</BucketCount>
        <IncludeOutOfRange>0</IncludeOutOfRange>
        <Approximate>0</Approximate>
        <HistCounts>4|2|0|3|0|0|1|0|0|0|1|1</HistCounts>
      </HistItem>
    </Histograms>
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.96636408567429</MDI>
      <MDI key="STATISTICS_MEAN">0.95638723671436</MDI>
      <MDI key="STATISTICS_MINIMUM">0.95196408033371</MDI>
      <MDI key="STATISTICS_STDDEV">0.0048648127341954</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
  <PAMRasterBand band="4">
    <Description>l_skew</Description>
  </PAMRasterBand>
  <PAMRasterBand band="5">
    <Description>p_dry_lower</Description>
  </PAMRasterBand>
  <PAMRasterBand band="6">
    <Description>p_dry_upper</Description>
  </PAMRasterBand>
  <PAMRasterBand band="7">
    <Description>variance_lower</Description>
  </PAMRasterBand>
  <PAMRasterBand band="8">
    <Description>variance_upper</Description>
  </PAMRasterBand>
  <PAMRasterBand band="9">
    <Description>l_cv_lower</Description>
  </PAMRasterBand>
  <PAMRasterBand band="10">
    <Description>l_cv_upper</Description>
  </PAMRasterBand>
  <PAMRasterBand band="11">
    <Description>l_skew_lower</Description>
  </PAMRasterBand>
  <PAMRasterBand band="12">
    <Description>l_skew_upper</Description>
  </PAMRasterBand>
</PAMDataset>
