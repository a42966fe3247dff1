<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">980.4375</MDI>
      <MDI key="STATISTICS_MEAN">940.44661153176</MDI>
      <MDI key="STATISTICS_MINIMUM">907.984375</MDI>
      <MDI key="STATISTICS_STDDEV">13.936740224487</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
