<?xml version="1.0" encoding="UTF-8"?>
<CBAMProducerDataPackage xmlns="https://rgtmaia.github.io/cbam-spec/schema/package/v2" version="2.0" schemaVersion="2.0.0">
  <DatasetIdentification>
    <DatasetId>7c1f4b9e-52d3-4a86-9e07-b3d8a61c25f4</DatasetId>
    <Version>1.2</Version>
    <GenerationDate>2026-10-21</GenerationDate>
    <DatasetStatus>final</DatasetStatus>
  </DatasetIdentification>
  <ReportingPeriod>
    <Year>2026</Year>
    <Quarter>3</Quarter>
    <PeriodId>2026-Q3</PeriodId>
    <SubmissionDeadline>2027-09-30</SubmissionDeadline>
  </ReportingPeriod>
  <Operator>
    <OperatorId>98.765.432/0001-00</OperatorId>
    <OperatorName>Aços Serra Fictícia</OperatorName>
    <LegalName regulatory="false" optional="true">Companhia de Aços Serra Fictícia Ltda.</LegalName>
    <Address>
      <Country>BR</Country>
      <SubDivision>MG</SubDivision>
      <City>Belo Horizonte</City>
      <Street regulatory="false" optional="true">Avenida Imaginária, 450, 8º andar</Street>
    </Address>
    <ContactDetails regulatory="false" optional="true">
      <Name>Gerência de Clima e Energia</Name>
    </ContactDetails>
  </Operator>
  <Installations count="2">
    <Installation index="1">
      <InstallationId>ASF-USINA-VALE</InstallationId>
      <InstallationName>Usina Vale Imaginário</InstallationName>
      <Address>
        <Country>BR</Country>
        <SubDivision>MG</SubDivision>
        <City>Vale Imaginário</City>
        <Street regulatory="false" optional="true">Rodovia do Exemplo, km 27</Street>
      </Address>
      <ProductionProcess>
        <RouteCode>BF-BOF</RouteCode>
        <MethodologyCode>TOM01</MethodologyCode>
        <RegulatoryBasis regulatory="false" optional="true">Regulamento (UE) 2023/956, artigo 7º e Anexo IV</RegulatoryBasis>
      </ProductionProcess>
      <Products count="2">
        <Product index="1">
          <ProductId>VALE-PLACA-250</ProductId>
          <Description regulatory="false" optional="true">Placa de aço de lingotamento contínuo, 250 mm</Description>
          <Category regulatory="false" optional="true">steel</Category>
          <CommodityCode>
            <CnCode informative="true" status="to_be_confirmed_by_importer">72071210</CnCode>
            <HsCode informative="true" status="to_be_confirmed_by_importer">720712</HsCode>
          </CommodityCode>
          <Production>
            <QuantityType>TOTAL_PRODUCTION</QuantityType>
            <Quantity>12400</Quantity>
            <MeasurementUnit>t</MeasurementUnit>
          </Production>
          <EmbeddedEmissions>
            <DirectEmissions>
              <DeterminationType>01</DeterminationType>
              <MethodologyCode>TOM01</MethodologyCode>
              <DeterminationDetails regulatory="false" optional="true">
                <DataType>Calculado a partir dos insumos pesados</DataType>
                <Method>Balanço de carbono do alto-forno e da aciaria</Method>
              </DeterminationDetails>
              <Justification regulatory="false" optional="true">Os dados reais cobrem todo o trimestre.</Justification>
              <SpecificEmissions>
                <Value>1.684</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </DirectEmissions>
            <IndirectEmissions>
              <DeterminationType>01</DeterminationType>
              <ElectricityFactor>
                <SourceCode>SOE01</SourceCode>
                <Value>0.025</Value>
                <Unit>tCO2e/MWh</Unit>
              </ElectricityFactor>
              <Justification regulatory="false" optional="true">Consumo medido, com o fator do contrato de compra de energia.</Justification>
              <SpecificEmissions>
                <Value>0.006</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </IndirectEmissions>
            <PrecursorEmissions>
              <SpecificEmissions>
                <Value>0.041</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </PrecursorEmissions>
            <TotalSpecificEmissions>
              <Value>1.731</Value>
              <Unit>tCO2e/t</Unit>
            </TotalSpecificEmissions>
          </EmbeddedEmissions>
          <CalculationMetadata regulatory="false" optional="true">
            <Version>3</Version>
            <Status>verified</Status>
          </CalculationMetadata>
        </Product>
        <Product index="2">
          <ProductId>VALE-CHAPA-S355</ProductId>
          <Description regulatory="false" optional="true">Chapa grossa laminada a quente, S355, 20 mm</Description>
          <Category regulatory="false" optional="true">steel</Category>
          <CommodityCode>
            <CnCode informative="true" status="to_be_confirmed_by_importer">72085120</CnCode>
            <HsCode informative="true" status="to_be_confirmed_by_importer">720851</HsCode>
          </CommodityCode>
          <Production>
            <QuantityType>EU_EXPORT</QuantityType>
            <Quantity>3150.5</Quantity>
            <MeasurementUnit>t</MeasurementUnit>
          </Production>
          <EmbeddedEmissions>
            <DirectEmissions>
              <DeterminationType>01</DeterminationType>
              <MethodologyCode>TOM01</MethodologyCode>
              <DeterminationDetails regulatory="false" optional="true">
                <DataType>Calculado a partir dos insumos pesados</DataType>
                <Method>Balanço de carbono do alto-forno até a laminação</Method>
              </DeterminationDetails>
              <Justification regulatory="false" optional="true">Inclui o forno de reaquecimento da laminação de chapas.</Justification>
              <SpecificEmissions>
                <Value>1.812</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </DirectEmissions>
            <IndirectEmissions>
              <DeterminationType>01</DeterminationType>
              <ElectricityFactor>
                <SourceCode>SOE01</SourceCode>
                <Value>0.025</Value>
                <Unit>tCO2e/MWh</Unit>
              </ElectricityFactor>
              <Justification regulatory="false" optional="true">Consumo medido, com o fator do contrato de compra de energia.</Justification>
              <SpecificEmissions>
                <Value>0.009</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </IndirectEmissions>
            <PrecursorEmissions>
              <SpecificEmissions>
                <Value>0.047</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </PrecursorEmissions>
            <TotalSpecificEmissions>
              <Value>1.868</Value>
              <Unit>tCO2e/t</Unit>
            </TotalSpecificEmissions>
          </EmbeddedEmissions>
          <CalculationMetadata regulatory="false" optional="true">
            <Version>2</Version>
            <Status>verified</Status>
          </CalculationMetadata>
        </Product>
      </Products>
    </Installation>
    <Installation index="2">
      <InstallationId>ASF-USINA-PORTO</InstallationId>
      <InstallationName>Usina Porto Fictício</InstallationName>
      <Address>
        <Country>BR</Country>
        <SubDivision>ES</SubDivision>
        <City>Porto Fictício</City>
        <Street regulatory="false" optional="true">Estrada do Cais Inventado, 1200</Street>
      </Address>
      <ProductionProcess>
        <RouteCode>EAF</RouteCode>
        <MethodologyCode>TOM02</MethodologyCode>
        <RegulatoryBasis regulatory="false" optional="true">Regulamento (UE) 2023/956, artigo 7º e Anexo IV</RegulatoryBasis>
      </ProductionProcess>
      <Products count="2">
        <Product index="1">
          <ProductId>PORTO-FIO-5.5</ProductId>
          <Description regulatory="false" optional="true">Fio-máquina de baixo carbono em rolos, 5,5 mm</Description>
          <Category regulatory="false" optional="true">steel</Category>
          <CommodityCode>
            <CnCode informative="true" status="to_be_confirmed_by_importer">72139149</CnCode>
            <HsCode informative="true" status="to_be_confirmed_by_importer">721391</HsCode>
          </CommodityCode>
          <Production>
            <QuantityType>EU_EXPORT</QuantityType>
            <Quantity>5280</Quantity>
            <MeasurementUnit>t</MeasurementUnit>
          </Production>
          <EmbeddedEmissions>
            <DirectEmissions>
              <DeterminationType>01</DeterminationType>
              <MethodologyCode>TOM02</MethodologyCode>
              <DeterminationDetails regulatory="false" optional="true">
                <DataType>Medido na chaminé</DataType>
                <Method>Concentração de CO2 e vazão dos gases, hora a hora</Method>
              </DeterminationDetails>
              <Justification regulatory="false" optional="true">Os analisadores da chaminé operaram sem falhas nesta campanha.</Justification>
              <SpecificEmissions>
                <Value>0.296</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </DirectEmissions>
            <IndirectEmissions>
              <DeterminationType>01</DeterminationType>
              <ElectricityFactor>
                <SourceCode>SOE02</SourceCode>
                <Value>0.052</Value>
                <Unit>tCO2e/MWh</Unit>
              </ElectricityFactor>
              <Justification regulatory="false" optional="true">Consumo medido, com a média da rede nacional no trimestre.</Justification>
              <SpecificEmissions>
                <Value>0.039</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </IndirectEmissions>
            <PrecursorEmissions>
              <SpecificEmissions>
                <Value>0.318</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </PrecursorEmissions>
            <TotalSpecificEmissions>
              <Value>0.653</Value>
              <Unit>tCO2e/t</Unit>
            </TotalSpecificEmissions>
          </EmbeddedEmissions>
          <CalculationMetadata regulatory="false" optional="true">
            <Version>2</Version>
            <Status>locked</Status>
          </CalculationMetadata>
        </Product>
        <Product index="2">
          <ProductId>PORTO-CANT-50</ProductId>
          <Description regulatory="false" optional="true">Cantoneira de abas iguais, 50 mm</Description>
          <Category regulatory="false" optional="true">steel</Category>
          <CommodityCode>
            <CnCode informative="true" status="to_be_confirmed_by_importer">72162100</CnCode>
            <HsCode informative="true" status="to_be_confirmed_by_importer">721621</HsCode>
          </CommodityCode>
          <Production>
            <QuantityType>REPORTED_BATCH</QuantityType>
            <Quantity>1869.5</Quantity>
            <MeasurementUnit>t</MeasurementUnit>
          </Production>
          <EmbeddedEmissions>
            <DirectEmissions>
              <DeterminationType>02</DeterminationType>
              <MethodologyCode>TOM02</MethodologyCode>
              <DeterminationDetails regulatory="false" optional="true">
                <DataType>Valor padrão</DataType>
                <Method>Valor padrão do código NC e do país de origem</Method>
              </DeterminationDetails>
              <Justification regulatory="false" optional="true">O analisador da chaminé estava parado durante este lote.</Justification>
              <SpecificEmissions>
                <Value>1.48</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </DirectEmissions>
            <IndirectEmissions>
              <DeterminationType>01</DeterminationType>
              <ElectricityFactor>
                <SourceCode>SOE02</SourceCode>
                <Value>0.052</Value>
                <Unit>tCO2e/MWh</Unit>
              </ElectricityFactor>
              <Justification regulatory="false" optional="true">Consumo medido, com a média da rede nacional no trimestre.</Justification>
              <SpecificEmissions>
                <Value>0.026</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </IndirectEmissions>
            <PrecursorEmissions>
              <SpecificEmissions>
                <Value>0.274</Value>
                <Unit>tCO2e/t</Unit>
              </SpecificEmissions>
            </PrecursorEmissions>
            <TotalSpecificEmissions>
              <Value>1.780</Value>
              <Unit>tCO2e/t</Unit>
            </TotalSpecificEmissions>
          </EmbeddedEmissions>
          <CalculationMetadata regulatory="false" optional="true">
            <Version>1</Version>
            <Status>calculated</Status>
          </CalculationMetadata>
        </Product>
      </Products>
    </Installation>
  </Installations>
  <ConsolidatedSummary regulatory="false" optional="true">
    <TotalInstallations>2</TotalInstallations>
    <TotalProducts>4</TotalProducts>
    <TotalProduction>
      <Value>22700</Value>
      <Unit>t</Unit>
    </TotalProduction>
    <TotalEmissions>
      <Direct>
        <Value>30920.046</Value>
        <Unit>tCO2e</Unit>
      </Direct>
      <Indirect>
        <Value>357.2815</Value>
        <Unit>tCO2e</Unit>
      </Indirect>
      <Total>
        <Value>34125.084</Value>
        <Unit>tCO2e</Unit>
      </Total>
    </TotalEmissions>
    <WeightedAverageSpecificEmissions>
      <Value>1.503308</Value>
      <Unit>tCO2e/t</Unit>
    </WeightedAverageSpecificEmissions>
    <DataQuality>
      <ProductsWithActualData>3</ProductsWithActualData>
      <ProductsWithDefaultData>1</ProductsWithDefaultData>
    </DataQuality>
  </ConsolidatedSummary>
  <PackageMetadata regulatory="false" optional="true">
    <GeneratingSoftware>
      <Name>Inventário de Carbono Serra Fictícia</Name>
      <Version>4.7.1</Version>
      <SchemaVersion>2.0.0</SchemaVersion>
    </GeneratingSoftware>
    <GeneratedAt>2026-10-21T09:40:00-03:00</GeneratedAt>
    <ClosedAt>2026-10-20T17:15:00-03:00</ClosedAt>
    <IntegrityHash>sha256:111cf7703f56eb678160be3fc08a15ac6e4ba451c2298490645b58733fea41a5</IntegrityHash>
    <LegalDisclaimer language="pt-BR">Dados fictícios. Este arquivo não é uma declaração CBAM.</LegalDisclaimer>
    <LegalDisclaimer language="en">Fictional data. This file is not a CBAM declaration.</LegalDisclaimer>
  </PackageMetadata>
</CBAMProducerDataPackage>
