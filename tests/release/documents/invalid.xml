<?xml version="1.0" encoding="UTF-8"?>
<CBAMProducerDataPackage xmlns="https://rgtmaia.github.io/cbam-spec/schema/package/v2" version="2.0" schemaVersion="2.0.0">
  <DatasetIdentification>
    <DatasetId>7c1f4b9e-52d3-4a86-9e07-b3d8a61c25f4</DatasetId>
    <Version>1.0</Version>
    <GenerationDate>2026-10-21</GenerationDate>
    <DatasetStatus>UNLISTED</DatasetStatus>
  </DatasetIdentification>
  <ReportingPeriod>
    <Year>2026</Year>
    <Quarter>3</Quarter>
    <PeriodId>2026-Q3</PeriodId>
  </ReportingPeriod>
  <Operator>
    <OperatorId>98.765.432/0001-00</OperatorId>
    <OperatorName>Aços Serra Fictícia</OperatorName>
    <Address>
      <Country>BR</Country>
    </Address>
  </Operator>
  <Installations count="1">
    <Installation index="1">
      <InstallationId>ASF-USINA-VALE</InstallationId>
      <InstallationName>Usina Vale Imaginário</InstallationName>
      <Address>
        <Country>BR</Country>
      </Address>
      <Products count="1">
        <Product index="1">
          <ProductId>VALE-PLACA-250</ProductId>
          <Description>Placa de aço de lingotamento contínuo, 250 mm</Description>
          <Category>steel</Category>
          <CommodityCode>
            <CnCode>72071210</CnCode>
          </CommodityCode>
          <Production>
            <QuantityType>TOTAL_PRODUCTION</QuantityType>
            <Quantity>12400</Quantity>
            <MeasurementUnit>t</MeasurementUnit>
          </Production>
          <EmbeddedEmissions>
            <DirectEmissions>
              <DeterminationType>01</DeterminationType>
              <SpecificEmissions>
                <Value>1.684</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </DirectEmissions>
            <IndirectEmissions>
              <DeterminationType>01</DeterminationType>
              <SpecificEmissions>
                <Value>0.006</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </IndirectEmissions>
            <TotalSpecificEmissions>
              <Value>1.690</Value>
              <Unit>tCO2e/t</Unit>
            </TotalSpecificEmissions>
          </EmbeddedEmissions>
        </Product>
      </Products>
    </Installation>
  </Installations>
</CBAMProducerDataPackage>
