<?xml version="1.0" encoding="UTF-8"?>
<EUETSRequest xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Update monitoring plan</SubmissionCode>
    <DocumentReference>MP-2010-0042</DocumentReference>
    <ParentDocumentReference>MP-2008-0017</ParentDocumentReference>
  </DocumentProperties>
  <OperatorDetails>
    <OperatorID>NL-OP-00042</OperatorID>
    <Organisation>
      <OrganisationName>Example Chemicals B.V.</OrganisationName>
      <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>3199 ZZ</PostCode>
      <City>Rotterdam</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>emissions@chemicals.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
      <WebAddress>https://chemicals.example</WebAddress>
    </Organisation>
    <OperatorContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <Title>Dr</Title>
      <JobTitle>Environmental manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>3199 ZZ</PostCode>
      <City>Rotterdam</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>emissions@chemicals.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
    </OperatorContact>
    <ParentCompany>
      <OrganisationName>Example Holding N.V.</OrganisationName>
      <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>3199 ZZ</PostCode>
      <City>Rotterdam</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>office@holding.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
      <WebAddress>https://holding.example</WebAddress>
    </ParentCompany>
    <Owner>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <Title>Dr</Title>
      <JobTitle>Managing director</JobTitle>
      <Role>Owner</Role>
      <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>3199 ZZ</PostCode>
      <City>Rotterdam</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>emissions@chemicals.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
    </Owner>
    <AviationOperatorDetails>
      <UniqueCommissionListName>EXAMPLE AIR</UniqueCommissionListName>
      <UniqueCommissionListIdentification>99042</UniqueCommissionListIdentification>
      <ICAODesignatorNotification>true</ICAODesignatorNotification>
      <UniqueICAODesignator>XMP</UniqueICAODesignator>
      <OperatorAdministeringMemberState>NL</OperatorAdministeringMemberState>
      <AOCAndOperatingLicenceData>
        <AirOperatorCertificateNumber>NL-AOC-99</AirOperatorCertificateNumber>
        <AOCIssuingAuthority>Example Civil Aviation Authority</AOCIssuingAuthority>
        <AOCOrNot>true</AOCOrNot>
        <AOCIssuingDate>2008-03-14</AOCIssuingDate>
        <AOCScopeOfOperations>Commercial transport of passengers and cargo</AOCScopeOfOperations>
        <OLOrNot>true</OLOrNot>
        <OLIssuingDate>2008-04-21</OLIssuingDate>
        <OLScopeOfOperations>Carriage of passengers, cargo and mail for payment</OLScopeOfOperations>
        <OperatingLicenceID>NL-OL-99</OperatingLicenceID>
        <OLIssuingAuthority>Example Civil Aviation Authority</OLIssuingAuthority>
      </AOCAndOperatingLicenceData>
      <OperatorOwnershipStructure>
        <ParentCompanyICAODesignator>XMH</ParentCompanyICAODesignator>
        <SubsidiaryCompany>
          <SubsidiaryCompanyName>Example Air Cargo B.V.</SubsidiaryCompanyName>
          <SubsidiaryCompanyICAODesignator>XMC</SubsidiaryCompanyICAODesignator>
        </SubsidiaryCompany>
      </OperatorOwnershipStructure>
    </AviationOperatorDetails>
    <AdditionalInformation>
      <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
      <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
    </AdditionalInformation>
  </OperatorDetails>
  <PermitDetails>
    <ETSPermitNumber>NL-ETS-2008-0042</ETSPermitNumber>
    <PermitHolderName>Example Chemicals B.V.</PermitHolderName>
    <CompetentAuthority>
      <OrganisationName>Example Emissions Authority</OrganisationName>
      <StreetAddress1>Voorbeeldplein 10</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>2511 ZZ</PostCode>
      <City>Den Haag</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>permits@authority.example</Email>
      <PhoneNumber1>+31 70 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 70 000 0002</PhoneNumber2>
      <FaxNumber>+31 70 000 0003</FaxNumber>
      <WebAddress>https://authority.example</WebAddress>
    </CompetentAuthority>
    <CountryCode>NL</CountryCode>
    <ValidityStart>2008-01-01</ValidityStart>
    <ValidityEnd>2012-12-31</ValidityEnd>
    <PermitType>ETS permit</PermitType>
    <PermitContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <Title>Dr</Title>
      <JobTitle>Environmental manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
      <StreetAddress2>Building A</StreetAddress2>
      <PostOfficeBox>1234</PostOfficeBox>
      <PostCode>3199 ZZ</PostCode>
      <City>Rotterdam</City>
      <Region>Zuid-Holland</Region>
      <Country>NL</Country>
      <Email>emissions@chemicals.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
    </PermitContact>
    <ChangesComment>The gas metering station was replaced in May 2010.</ChangesComment>
    <AdditionalInformation>
      <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
      <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
    </AdditionalInformation>
  </PermitDetails>
  <OperationsDetails>
    <InstallationOperationDetails>
      <InstallationDescription>
        <InstallationAddress>Voorbeeldweg 1, 3199 ZZ Rotterdam</InstallationAddress>
        <InstallationContact>
          <FirstName>Firstname</FirstName>
          <LastName>Lastname</LastName>
          <Title>Dr</Title>
          <JobTitle>Plant manager</JobTitle>
          <Role>Site contact</Role>
          <StreetAddress1>Voorbeeldweg 1</StreetAddress1>
          <StreetAddress2>Building A</StreetAddress2>
          <PostOfficeBox>1234</PostOfficeBox>
          <PostCode>3199 ZZ</PostCode>
          <City>Rotterdam</City>
          <Region>Zuid-Holland</Region>
          <Country>NL</Country>
          <Email>emissions@chemicals.example</Email>
          <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
          <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
          <FaxNumber>+31 10 000 0003</FaxNumber>
        </InstallationContact>
        <InstallationLocation>
          <InstallationLatitude>51.9496</InstallationLatitude>
          <InstallationLongitude>4.1453</InstallationLongitude>
        </InstallationLocation>
        <InstallationPicture>
          <AttachmentName>site-plan.pdf</AttachmentName>
          <AttachmentType>application/pdf</AttachmentType>
          <AttachmentVersion>2.0</AttachmentVersion>
          <AttachmentStatus>Final</AttachmentStatus>
          <AttachmentDescription>Site plan with units, meters and stacks</AttachmentDescription>
        </InstallationPicture>
        <InstallationID>NL-000942</InstallationID>
        <Annex1ActivityData>
          <Annex1ActivityDescription>Burning fuel to raise steam, with a rated thermal input above 20 MW</Annex1ActivityDescription>
          <Annex1ActivityClassification>1</Annex1ActivityClassification>
        </Annex1ActivityData>
        <InstallationClassification>
          <SystemCode>NACE</SystemCode>
          <Code>20.15</Code>
        </InstallationClassification>
        <InstallationStatus>
          <StartDate>2008-01-01</StartDate>
          <EndDate>2012-12-31</EndDate>
          <Status>Continuous operation</Status>
          <StatusDescription>Runs all year apart from a maintenance stop in May.</StatusDescription>
        </InstallationStatus>
        <InstallationUnit>
          <InstallationUnitName>Boiler 1</InstallationUnitName>
          <InstallationUnitIdentification>B-101</InstallationUnitIdentification>
          <InstallationUnitType>Steam boiler</InstallationUnitType>
          <CRFCode>1.A.2.c</CRFCode>
          <TypeOfUsage>Combustion</TypeOfUsage>
          <InstallationUnitCapacity>60</InstallationUnitCapacity>
          <InstallationUnitCapacityMetric>t/hr</InstallationUnitCapacityMetric>
          <InstallationUnitPower>50</InstallationUnitPower>
          <InstallationUnitPowerMetric>MWth</InstallationUnitPowerMetric>
          <EstimatedYearlyHoursInOperation>8000</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </InstallationUnit>
        <InstallationUnit>
          <InstallationUnitName>Nitric acid line</InstallationUnitName>
          <InstallationUnitIdentification>R-201</InstallationUnitIdentification>
          <InstallationUnitType>Oxidation reactor</InstallationUnitType>
          <CRFCode>2.B.2</CRFCode>
          <TypeOfUsage>Process</TypeOfUsage>
          <InstallationUnitCapacity>45</InstallationUnitCapacity>
          <InstallationUnitCapacityMetric>t/hr</InstallationUnitCapacityMetric>
          <InstallationUnitPower>2</InstallationUnitPower>
          <InstallationUnitPowerMetric>MWth</InstallationUnitPowerMetric>
          <EstimatedYearlyHoursInOperation>8000</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>N2O</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </InstallationUnit>
        <SourceStreamData>
          <SourceStreamCode>
            <GlobalCode>NATURAL-GAS</GlobalCode>
            <NationalCode>NL-F01</NationalCode>
            <Percentage>100</Percentage>
          </SourceStreamCode>
          <SourceStreamName>Natural gas</SourceStreamName>
          <SourceStreamOrigin>National gas grid</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Fuel</TradedStandardCode>
          <WasteCatalogNumberCode>16 03 06</WasteCatalogNumberCode>
          <IEACategoryNumberCode>NATGAS</IEACategoryNumberCode>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamCode>
            <GlobalCode>REFINERY-COKE</GlobalCode>
            <NationalCode>NL-F14</NationalCode>
            <Percentage>100</Percentage>
          </SourceStreamCode>
          <SourceStreamName>Cracker coke</SourceStreamName>
          <SourceStreamOrigin>Formed on the catalyst on site</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>None</TradedStandardCode>
          <WasteCatalogNumberCode>16 03 06</WasteCatalogNumberCode>
          <IEACategoryNumberCode>PETCOKE</IEACategoryNumberCode>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamCode>
            <GlobalCode>LIMESTONE</GlobalCode>
            <NationalCode>NL-M03</NationalCode>
            <Percentage>100</Percentage>
          </SourceStreamCode>
          <SourceStreamName>Limestone</SourceStreamName>
          <SourceStreamOrigin>Bought from a quarry</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Material</TradedStandardCode>
          <WasteCatalogNumberCode>16 03 06</WasteCatalogNumberCode>
          <IEACategoryNumberCode>NONE</IEACategoryNumberCode>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamCode>
            <GlobalCode>METHANE-FEED</GlobalCode>
            <NationalCode>NL-M21</NationalCode>
            <Percentage>100</Percentage>
          </SourceStreamCode>
          <SourceStreamName>Methane feedstock</SourceStreamName>
          <SourceStreamOrigin>National gas grid</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Material</TradedStandardCode>
          <WasteCatalogNumberCode>16 03 06</WasteCatalogNumberCode>
          <IEACategoryNumberCode>NATGAS</IEACategoryNumberCode>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamCode>
            <GlobalCode>OTHER-GAS</GlobalCode>
            <NationalCode>NL-F29</NationalCode>
            <Percentage>100</Percentage>
          </SourceStreamCode>
          <SourceStreamName>Purge gas</SourceStreamName>
          <SourceStreamOrigin>Formed in the process on site</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>None</TradedStandardCode>
          <WasteCatalogNumberCode>16 03 06</WasteCatalogNumberCode>
          <IEACategoryNumberCode>REFINGAS</IEACategoryNumberCode>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </SourceStreamData>
        <CO2TransferPoint>
          <CO2TransferPointName>CO2 export flange</CO2TransferPointName>
          <CO2TransferPointInstallationUnitReference>Boiler 1</CO2TransferPointInstallationUnitReference>
          <CO2TransferPointIdentification>TP-01</CO2TransferPointIdentification>
          <CO2SendingPoint>true</CO2SendingPoint>
        </CO2TransferPoint>
        <CCSItem>
          <CCSItemName>CO2 export pipeline</CCSItemName>
          <CCSItemIdentification>PL-01</CCSItemIdentification>
          <CCSItemCode>Transport Network</CCSItemCode>
          <CCSCO2Relation>Carries CO2 from the capture unit to the Example storage site.</CCSCO2Relation>
          <ExcludedEmissionSource>false</ExcludedEmissionSource>
          <StartingpointTransportnetwork>CO2 export flange</StartingpointTransportnetwork>
          <EndingpointTransportnetwork>Inlet of the Example storage site</EndingpointTransportnetwork>
          <TransportNetworkElement>Onshore pipeline, 18 km</TransportNetworkElement>
          <TransportNetworkPieceOfEquipment>Block valve</TransportNetworkPieceOfEquipment>
          <EmissionFactorPerPiece>4.5</EmissionFactorPerPiece>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CCSItem>
        <MeasurementInstrument>
          <MeasurementInstrumentName>Gas metering station</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>FQ-101</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Turbine meter with gas chromatograph</TypeOfMeasurementInstrument>
          <Location>Gas inlet at the north gate</Location>
          <GasAnalyser>true</GasAnalyser>
          <OnlineGasAnalyser>
            <MeetsRequirementsEvidence>Within the scope of the site's ISO 9001 certificate.</MeetsRequirementsEvidence>
            <CalibrationServicesAccreditation>true</CalibrationServicesAccreditation>
            <ValidationIntercomparisonData>Validated at commissioning, then compared with an accredited laboratory every year.</ValidationIntercomparisonData>
            <Non-accreditedAccreditedLabsDifferences>None in the latest comparison.</Non-accreditedAccreditedLabsDifferences>
            <AdditionalInformation>
              <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
              <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
            </AdditionalInformation>
          </OnlineGasAnalyser>
          <MeasurementPrinciple>Rotor speed and thermal conductivity</MeasurementPrinciple>
          <MeasurementInstrumentRange>400 to 8000 Nm3/h</MeasurementInstrumentRange>
          <MeasurementInstrumentSamplingFrequency>Every minute</MeasurementInstrumentSamplingFrequency>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentOfficialVerification>Checked and sealed by the metrology service every five years.</MeasurementInstrumentOfficialVerification>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.2 % over a year, by propagating the errors of each component.</UncertaintyAssessment>
            <UncertaintyAssessmentEvidenceSummary>Calibration certificates and the maker's specification.</UncertaintyAssessmentEvidenceSummary>
            <UncertaintyAssessmentEvidenceAttachment>
              <AttachmentName>uncertainty-budget.pdf</AttachmentName>
              <AttachmentType>application/pdf</AttachmentType>
              <AttachmentVersion>2.0</AttachmentVersion>
              <AttachmentStatus>Final</AttachmentStatus>
              <AttachmentDescription>Uncertainty budget with calibration certificates</AttachmentDescription>
            </UncertaintyAssessmentEvidenceAttachment>
          </MeasurementInstrumentUncertainty>
          <SamplingAnalysisReference>Gas sampling procedure</SamplingAnalysisReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </MeasurementInstrument>
        <MeasurementInstrument>
          <MeasurementInstrumentName>Stack analyser</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>AT-301</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Extractive multi-gas analyser</TypeOfMeasurementInstrument>
          <Location>Analyser house between the stacks</Location>
          <GasAnalyser>true</GasAnalyser>
          <OnlineGasAnalyser>
            <MeetsRequirementsEvidence>Within the scope of the site's ISO 9001 certificate.</MeetsRequirementsEvidence>
            <CalibrationServicesAccreditation>true</CalibrationServicesAccreditation>
            <ValidationIntercomparisonData>Validated at commissioning, then compared with an accredited laboratory every year.</ValidationIntercomparisonData>
            <Non-accreditedAccreditedLabsDifferences>None in the latest comparison.</Non-accreditedAccreditedLabsDifferences>
            <AdditionalInformation>
              <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
              <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
            </AdditionalInformation>
          </OnlineGasAnalyser>
          <MeasurementPrinciple>Infrared absorption</MeasurementPrinciple>
          <MeasurementInstrumentRange>0 to 20 % CO2, 0 to 500 mg/Nm3 N2O</MeasurementInstrumentRange>
          <MeasurementInstrumentSamplingFrequency>Every minute</MeasurementInstrumentSamplingFrequency>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentOfficialVerification>Checked and sealed by the metrology service every five years.</MeasurementInstrumentOfficialVerification>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.2 % over a year, by propagating the errors of each component.</UncertaintyAssessment>
            <UncertaintyAssessmentEvidenceSummary>Calibration certificates and the maker's specification.</UncertaintyAssessmentEvidenceSummary>
            <UncertaintyAssessmentEvidenceAttachment>
              <AttachmentName>uncertainty-budget.pdf</AttachmentName>
              <AttachmentType>application/pdf</AttachmentType>
              <AttachmentVersion>2.0</AttachmentVersion>
              <AttachmentStatus>Final</AttachmentStatus>
              <AttachmentDescription>Uncertainty budget with calibration certificates</AttachmentDescription>
            </UncertaintyAssessmentEvidenceAttachment>
          </MeasurementInstrumentUncertainty>
          <SamplingAnalysisReference>Gas sampling procedure</SamplingAnalysisReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </MeasurementInstrument>
        <MeasurementInstrument>
          <MeasurementInstrumentName>CO2 metering station</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>FQ-401</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Coriolis meter with CO2 analyser</TypeOfMeasurementInstrument>
          <Location>Upstream of the CO2 export flange</Location>
          <GasAnalyser>true</GasAnalyser>
          <OnlineGasAnalyser>
            <MeetsRequirementsEvidence>Within the scope of the site's ISO 9001 certificate.</MeetsRequirementsEvidence>
            <CalibrationServicesAccreditation>true</CalibrationServicesAccreditation>
            <ValidationIntercomparisonData>Validated at commissioning, then compared with an accredited laboratory every year.</ValidationIntercomparisonData>
            <Non-accreditedAccreditedLabsDifferences>None in the latest comparison.</Non-accreditedAccreditedLabsDifferences>
            <AdditionalInformation>
              <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
              <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
            </AdditionalInformation>
          </OnlineGasAnalyser>
          <MeasurementPrinciple>Coriolis force and infrared absorption</MeasurementPrinciple>
          <MeasurementInstrumentRange>0.2 to 5 t/h</MeasurementInstrumentRange>
          <MeasurementInstrumentSamplingFrequency>Every minute</MeasurementInstrumentSamplingFrequency>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentOfficialVerification>Checked and sealed by the metrology service every five years.</MeasurementInstrumentOfficialVerification>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.2 % over a year, by propagating the errors of each component.</UncertaintyAssessment>
            <UncertaintyAssessmentEvidenceSummary>Calibration certificates and the maker's specification.</UncertaintyAssessmentEvidenceSummary>
            <UncertaintyAssessmentEvidenceAttachment>
              <AttachmentName>uncertainty-budget.pdf</AttachmentName>
              <AttachmentType>application/pdf</AttachmentType>
              <AttachmentVersion>2.0</AttachmentVersion>
              <AttachmentStatus>Final</AttachmentStatus>
              <AttachmentDescription>Uncertainty budget with calibration certificates</AttachmentDescription>
            </UncertaintyAssessmentEvidenceAttachment>
          </MeasurementInstrumentUncertainty>
          <SamplingAnalysisReference>Gas sampling procedure</SamplingAnalysisReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </MeasurementInstrument>
        <ConnectionPoints>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Boiler 1</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Natural gas</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Gas metering station</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Boiler stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
        </ConnectionPoints>
        <StackEmissions>
          <StackEmissionsName>Boiler stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Boiler 1</StackEmissionsInstallationUnitReferences>
          <StackEmissionsSourceStreamReference>Natural gas</StackEmissionsSourceStreamReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </StackEmissions>
        <StackEmissions>
          <StackEmissionsName>Tail gas stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Nitric acid line</StackEmissionsInstallationUnitReferences>
          <StackEmissionsSourceStreamReference>Purge gas</StackEmissionsSourceStreamReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </StackEmissions>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>73000</CO2TotalEmissionsEstimate>
        <CalculatedCombustion>
          <Schedule1Activity>Combustion</Schedule1Activity>
          <RelativeSize>Major</RelativeSize>
          <SourceStreamReference>Natural gas</SourceStreamReference>
          <SourceStreamEmissionsEstimate>68000</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>3</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Meter readings, checked against invoices.</DerivationMethod>
          </Consumption>
          <OxidationFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </OxidationFactor>
          <CaloricHeatingValue>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2a</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </CaloricHeatingValue>
          <EmissionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2a</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </EmissionFactor>
          <Biomass>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </Biomass>
          <Formula>fuel x net calorific value x emission factor x oxidation factor</Formula>
          <Explanation>Metered gas is converted to tonnes each month and summed over the year.</Explanation>
          <Example>25000 t x 0.048 TJ/t x 56.1 tCO2/TJ x 1 = 67320 t CO2</Example>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CalculatedCombustion>
        <CalculatedCatalyticCracker>
          <Schedule1Activity>Mineral oil refining</Schedule1Activity>
          <RelativeSize>Minor</RelativeSize>
          <SourceStreamReference>Cracker coke</SourceStreamReference>
          <SourceStreamEmissionsEstimate>4000</SourceStreamEmissionsEstimate>
          <RequiredTier>2</RequiredTier>
          <AppliedTier>2</AppliedTier>
          <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
          <DerivationMethod>Carbon balance over the regenerator's air and flue gas.</DerivationMethod>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CalculatedCatalyticCracker>
        <CalculatedProcess>
          <Schedule1Activity>Flue gas scrubbing</Schedule1Activity>
          <RelativeSize>De Minimis</RelativeSize>
          <SourceStreamReference>Limestone</SourceStreamReference>
          <SourceStreamEmissionsEstimate>800</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Delivery notes, corrected for stock changes.</DerivationMethod>
          </Consumption>
          <ConversionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </ConversionFactor>
          <EmissionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </EmissionFactor>
          <Composition>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </Composition>
          <CaloricHeatingValueProxy>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </CaloricHeatingValueProxy>
          <Biomass>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </Biomass>
          <Formula>material x composition x emission factor x conversion factor</Formula>
          <Explanation>Deliveries are weighed, and the factor is stoichiometric.</Explanation>
          <Example>1820 t x 1 x 0.44 tCO2/t x 1 = 800.8 t CO2</Example>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CalculatedProcess>
        <MassBalance>
          <Schedule1Activity>Production of carbon black</Schedule1Activity>
          <RelativeSize>De Minimis</RelativeSize>
          <SourceStreamReference>Methane feedstock</SourceStreamReference>
          <SourceStreamEmissionsEstimate>200</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Meter readings, checked against invoices.</DerivationMethod>
          </Consumption>
          <CaloricHeatingValue>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2a</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </CaloricHeatingValue>
          <CarbonContent>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Taken from the national list of standard factors.</DerivationMethod>
          </CarbonContent>
          <TypeOfMassBalanceElement>Input</TypeOfMassBalanceElement>
          <BiomassInProcessOrCombustion>false</BiomassInProcessOrCombustion>
          <Formula>amount x carbon content x 3.664</Formula>
          <Explanation>Carbon in outputs, exports and stock growth is subtracted from carbon in inputs.</Explanation>
          <Example>73 t x 0.75 tC/t x 3.664 = 200.6 t CO2</Example>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </MassBalance>
        <CO2CEMS>
          <CO2CEMSName>Boiler stack CEMS</CO2CEMSName>
          <StackEmissionReference>Boiler stack</StackEmissionReference>
          <Method>Hourly CO2 concentration times hourly flow, to ISO 12039.</Method>
          <FlowGasDeterminationMethod>Ultrasonic measurement, corrected to dry gas at standard conditions.</FlowGasDeterminationMethod>
          <CO2PointsOfMeasurement>Sampling plane 25 m above ground</CO2PointsOfMeasurement>
          <Frequency>Continuous, averaged each hour</Frequency>
          <DataCollectionStorageProcedures>Logged automatically and kept for ten years.</DataCollectionStorageProcedures>
          <RequiredTier>2</RequiredTier>
          <AppliedTier>2</AppliedTier>
          <SamplingRates>60 readings an hour</SamplingRates>
          <MissingData>About 20 hours a year, during calibration.</MissingData>
          <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
          <CorroboratingCalculationOfMeasurement>Compared each year with a calculation from the input quantities.</CorroboratingCalculationOfMeasurement>
          <MeasurementInstrumentReference>Stack analyser</MeasurementInstrumentReference>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CO2CEMS>
        <FallBackMethod>
          <FallbackMethodSourceStreamReference>Purge gas</FallbackMethodSourceStreamReference>
          <Non-complianceReason>The flow is too low and irregular to meter.</Non-complianceReason>
          <FallbackMethod>Purge volume is estimated from vessel size and the number of purges.</FallbackMethod>
          <OverallUncertaintyAnalysis>±30 % for purge gas and ±1.6 % for the whole installation.</OverallUncertaintyAnalysis>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </FallBackMethod>
        <TransferredCO2>
          <TransferredCO2Name>CO2 to storage</TransferredCO2Name>
          <MeasurementInstrumentReference>CO2 metering station</MeasurementInstrumentReference>
          <Origin>Capture unit on Boiler 1</Origin>
          <Destination>Example storage site</Destination>
          <Inherent>false</Inherent>
          <PurposeOfTransfer>Permanent geological storage</PurposeOfTransfer>
          <CalculationMethod>Direct measurement</CalculationMethod>
          <Uncertainty>1.2</Uncertainty>
          <BiomassAttributionmethods>No biomass is used, so all the CO2 is fossil.</BiomassAttributionmethods>
          <NonETSPartAttributionmethods>All connected units are in the EU ETS.</NonETSPartAttributionmethods>
          <EUETSSystem>true</EUETSSystem>
          <DestinationCountry>NL</DestinationCountry>
          <DestinationInstallationID>NL-000977</DestinationInstallationID>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </TransferredCO2>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </MonitoringPlanDataCO2>
      <MonitoringPlanDataNOx>
        <XXX/>
      </MonitoringPlanDataNOx>
      <MonitoringPlanDataN2O>
        <N2OTotalEmissionsEstimate>85</N2OTotalEmissionsEstimate>
        <ProcessDiagramRelevantEmissionsPoints>
          <AttachmentName>n2o-process-diagram.pdf</AttachmentName>
          <AttachmentType>application/pdf</AttachmentType>
          <AttachmentVersion>2.0</AttachmentVersion>
          <AttachmentStatus>Final</AttachmentStatus>
          <AttachmentDescription>Nitric acid line with its emission points</AttachmentDescription>
        </ProcessDiagramRelevantEmissionsPoints>
        <N2OEmissionMonitoringData>
          <N2OStackEmissionsSourceReference>Tail gas stack</N2OStackEmissionsSourceReference>
          <N2OActivity>Nitric acid production</N2OActivity>
          <AbatementUsed>true</AbatementUsed>
          <DeterminationMethod>
            <DeterminationMethodAnnualN2OEmissions>Hourly concentration times hourly flow, summed over the year.</DeterminationMethodAnnualN2OEmissions>
            <DeterminationMethodQuantityOfMaterials>Mass flow meter on the ammonia feed.</DeterminationMethodQuantityOfMaterials>
            <MaximumQuantityOfMaterialsUsed>110000</MaximumQuantityOfMaterialsUsed>
            <DeterminationMethodQuantityOfProduct>Acid flow times measured strength.</DeterminationMethodQuantityOfProduct>
          </DeterminationMethod>
          <OperationalManagementVariableLoads>Between 70 % and 100 % of capacity, following demand.</OperationalManagementVariableLoads>
          <OperationalManagement>Continuous</OperationalManagement>
          <DeMimimisData>
            <SourceStreamReference>Purge gas</SourceStreamReference>
            <DeMinimisConfirmation>true</DeMinimisConfirmation>
            <DeMinimusEstimationMethod>Number of purges times a measured release per purge.</DeMinimusEstimationMethod>
          </DeMimimisData>
          <N2OConcentrationMonitoringMethodData>
            <N2OCEMSName>Tail gas N2O CEMS</N2OCEMSName>
            <MeasurementInstrumentReference>Stack analyser</MeasurementInstrumentReference>
            <MeasuringTechnique>Infrared spectroscopy</MeasuringTechnique>
            <N2OPointsOfMeasurement>Downstream of the abatement reactor</N2OPointsOfMeasurement>
            <Range>0 to 500 mg/Nm3</Range>
            <DeterminationMethodOutOfRange>A second, wider range takes over during start-up.</DeterminationMethodOutOfRange>
            <Frequency>Continuous, averaged each hour</Frequency>
            <RequiredTier>2</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
            <N2OUncertaintyAssessment>±6 % on the yearly mean, assessed to ISO 14956.</N2OUncertaintyAssessment>
            <SamplingRates>60 readings an hour</SamplingRates>
            <MissingData>About 20 hours a year, during calibration.</MissingData>
            <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
            <CorroboratingCalculationOfMeasurement>Compared each year with a calculation from the input quantities.</CorroboratingCalculationOfMeasurement>
            <MissingDataValue>12.8</MissingDataValue>
          </N2OConcentrationMonitoringMethodData>
          <N2OFlueGasFlowMonitoringMethodData>
            <NitricAcidBalanceData>
              <DeterminationMethodTotalInputAirFlowData>
                <DeterminationMethodPrimaryInputAirFlow>Venturi meter after the air compressor.</DeterminationMethodPrimaryInputAirFlow>
                <DeterminationMethodSecondaryInputAirFlow>Orifice plate before the bleaching column.</DeterminationMethodSecondaryInputAirFlow>
                <DeterminationMethodSealInputAirFlow>Design value from the compressor's data sheet.</DeterminationMethodSealInputAirFlow>
              </DeterminationMethodTotalInputAirFlowData>
              <DeterminationMethodVolumeFractionO2InFlueGas>Paramagnetic analyser on dried gas.</DeterminationMethodVolumeFractionO2InFlueGas>
              <EvidenceOfMeasurementMethodHomogeneity>A traverse at normal load varied by less than 2 %.</EvidenceOfMeasurementMethodHomogeneity>
            </NitricAcidBalanceData>
          </N2OFlueGasFlowMonitoringMethodData>
          <ConfirmationOfCO2EquivalentDeterminationMethod>true</ConfirmationOfCO2EquivalentDeterminationMethod>
          <DeviatingConditionsData>
            <DeviatingConditionsSpecification>Start-up, before the abatement catalyst is hot.</DeviatingConditionsSpecification>
            <DeviatingConditionsFrequency>Four times a year</DeviatingConditionsFrequency>
            <DeviatingConditionsDuration>About three hours</DeviatingConditionsDuration>
            <DeviatingConditionsN2OEmissionEstimate>1.1</DeviatingConditionsN2OEmissionEstimate>
          </DeviatingConditionsData>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </N2OEmissionMonitoringData>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </MonitoringPlanDataN2O>
      <MonitoringPlanDataCCS>
        <CCSReference>CO2 export pipeline</CCSReference>
        <CCSactivity>Transport</CCSactivity>
        <CCSTransportCalculation>
          <TransportnetworkDeterminationMethod>Method A</TransportnetworkDeterminationMethod>
          <JustificationChosenMethodology>One inlet and one outlet, both metered, give the lowest uncertainty.</JustificationChosenMethodology>
          <CCSTransportMonitoringMethodA>
            <CCSTransportMonitoringIntoTransportNetwork>
              <CCSCEMSName>Pipeline inlet metering</CCSCEMSName>
              <CCSItemReference>CO2 export pipeline</CCSItemReference>
              <CCSCEMSMethod>Mass flow to ISO 10790, times CO2 content.</CCSCEMSMethod>
              <DeterminationMethodConcentration>Online infrared analyser.</DeterminationMethodConcentration>
              <CCSCEMSFlowGasDeterminationMethod>Coriolis meter.</CCSCEMSFlowGasDeterminationMethod>
              <PointsOfMeasurement>Upstream of the CO2 export flange</PointsOfMeasurement>
              <Frequency>Continuous, averaged each hour</Frequency>
              <DataCollectionStorageProcedures>Logged automatically and kept for ten years.</DataCollectionStorageProcedures>
              <RequiredTier>2</RequiredTier>
              <AppliedTier>2</AppliedTier>
              <CCSCEMSTotalUncertainty>1.2</CCSCEMSTotalUncertainty>
              <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
              <SamplingRates>60 readings an hour</SamplingRates>
              <MissingData>About 20 hours a year, during calibration.</MissingData>
              <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
              <CCSCEMSCorroboratingCalculationOfMeasurement>Not needed for a pipeline measurement.</CCSCEMSCorroboratingCalculationOfMeasurement>
              <BiomassAttributionmethods>No biomass is used, so all the CO2 is fossil.</BiomassAttributionmethods>
              <NonETSPartAttributionMethods>All connected units are in the EU ETS.</NonETSPartAttributionMethods>
              <CCSEvidenceForNonCompliance>Not needed: measurement is continuous.</CCSEvidenceForNonCompliance>
              <CCSAlternativeDeterminationMethod>Vented volume times CO2 density.</CCSAlternativeDeterminationMethod>
            </CCSTransportMonitoringIntoTransportNetwork>
            <CCSTransportMonitoringOutOfTransportNetwork>
              <CCSCEMSName>Pipeline outlet metering</CCSCEMSName>
              <CCSItemReference>CO2 export pipeline</CCSItemReference>
              <CCSCEMSMethod>Mass flow to ISO 10790, times CO2 content.</CCSCEMSMethod>
              <DeterminationMethodConcentration>Online infrared analyser.</DeterminationMethodConcentration>
              <CCSCEMSFlowGasDeterminationMethod>Coriolis meter.</CCSCEMSFlowGasDeterminationMethod>
              <PointsOfMeasurement>Inlet of the storage site</PointsOfMeasurement>
              <Frequency>Continuous, averaged each hour</Frequency>
              <DataCollectionStorageProcedures>Logged automatically and kept for ten years.</DataCollectionStorageProcedures>
              <RequiredTier>2</RequiredTier>
              <AppliedTier>2</AppliedTier>
              <CCSCEMSTotalUncertainty>1.2</CCSCEMSTotalUncertainty>
              <ExplanationForNon-Compliance>Not needed: the required tier is met.</ExplanationForNon-Compliance>
              <SamplingRates>60 readings an hour</SamplingRates>
              <MissingData>About 20 hours a year, during calibration.</MissingData>
              <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
              <CCSCEMSCorroboratingCalculationOfMeasurement>Not needed for a pipeline measurement.</CCSCEMSCorroboratingCalculationOfMeasurement>
              <BiomassAttributionmethods>No biomass is used, so all the CO2 is fossil.</BiomassAttributionmethods>
              <NonETSPartAttributionMethods>All connected units are in the EU ETS.</NonETSPartAttributionMethods>
              <CCSEvidenceForNonCompliance>Not needed: measurement is continuous.</CCSEvidenceForNonCompliance>
              <CCSAlternativeDeterminationMethod>Vented volume times CO2 density.</CCSAlternativeDeterminationMethod>
            </CCSTransportMonitoringOutOfTransportNetwork>
          </CCSTransportMonitoringMethodA>
          <TransportnetworkOverallUncertainty>6.5</TransportnetworkOverallUncertainty>
          <EvidenceNetworkIntegrity>Both ends are logged each minute and show no unexplained drop.</EvidenceNetworkIntegrity>
          <BiomassAttributionMethods>No biomass is used, so all the CO2 is fossil.</BiomassAttributionMethods>
          <AdditionalInformation>
            <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
            <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
          </AdditionalInformation>
        </CCSTransportCalculation>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </MonitoringPlanDataCCS>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
    </InstallationOperationDetails>
  </OperationsDetails>
  <QualityManagement>
    <Procedures>
      <ManagementSystems>
        <QMSStandardCompliance>ISO 14001</QMSStandardCompliance>
        <QMSDescription>Site-wide environmental management, audited externally each year.</QMSDescription>
        <QMSPartForEUETS>Chapter 7 of the environmental manual</QMSPartForEUETS>
      </ManagementSystems>
      <InternalDataProcedures>
        <GetMeasurementData>The shift supervisor confirms the meter totals each day.</GetMeasurementData>
        <ProcessToDetermineEmission>The environment department calculates them each month and finance checks them.</ProcessToDetermineEmission>
        <ProcessToReportEmission>Drafted in January, verified in February and signed by the director.</ProcessToReportEmission>
      </InternalDataProcedures>
      <InternalReviewOfReportedDataOverviewSummary>Totals are compared with invoices and with earlier years.</InternalReviewOfReportedDataOverviewSummary>
      <InternalReviewOfReportedDataOverviewReference>QM-07-01</InternalReviewOfReportedDataOverviewReference>
      <InternalInformationSystemsResources>A process database in the control building, copied off site every night.</InternalInformationSystemsResources>
      <DeviationsFromRequirementsOfGeneralStandards>No departures.</DeviationsFromRequirementsOfGeneralStandards>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
    </Procedures>
    <QualityAssurance>
      <QAAndControlOverviewSummary>The instrument workshop calibrates all meters to a schedule and logs every fault.</QAAndControlOverviewSummary>
      <QAAndControlOverviewReference>QM-07-02</QAAndControlOverviewReference>
      <SamplingAnalysis>
        <SamplingProcedure>Gas sampling procedure</SamplingProcedure>
        <SamplingStandard>EN ISO 10715</SamplingStandard>
        <SamplingFrequency>Weekly</SamplingFrequency>
        <ExplanationForSamplingAndAnalysisNon-Compliance>Not needed: the required uncertainty is met.</ExplanationForSamplingAndAnalysisNon-Compliance>
        <RepresentativeSamplingAndAnalysisEvidence>
          <AttachmentName>sampling-study.pdf</AttachmentName>
          <AttachmentType>application/pdf</AttachmentType>
          <AttachmentVersion>2.0</AttachmentVersion>
          <AttachmentStatus>Final</AttachmentStatus>
          <AttachmentDescription>Comparison of spot and continuous samples</AttachmentDescription>
        </RepresentativeSamplingAndAnalysisEvidence>
        <AnalysisProcedure>Composition by gas chromatography.</AnalysisProcedure>
        <AnalysisStandard>EN ISO 6974</AnalysisStandard>
        <AnalysisFrequency>Weekly</AnalysisFrequency>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </SamplingAnalysis>
      <LaboratoryData>
        <LaboratoryName>Example Laboratories B.V.</LaboratoryName>
        <LaboratoryAccreditation>true</LaboratoryAccreditation>
        <LaboratoryAdditionalQualityInformation>Takes part in a proficiency test twice a year.</LaboratoryAdditionalQualityInformation>
        <AnalyticalProcedures>Gas composition, for calorific value and emission factor.</AnalyticalProcedures>
        <ValidationIntercomparisonData>Validated at commissioning, then compared with an accredited laboratory every year.</ValidationIntercomparisonData>
        <Non-accreditedAccreditedLabsDifferences>None in the latest comparison.</Non-accreditedAccreditedLabsDifferences>
        <AdditionalInformation>
          <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
          <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
        </AdditionalInformation>
      </LaboratoryData>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
    </QualityAssurance>
    <QualityControl>
      <QAAndControlAnnualPlanSummary>Meters are calibrated in May and data is checked each quarter.</QAAndControlAnnualPlanSummary>
      <QAAndControlAnnualPlanReference>QM-07-03</QAAndControlAnnualPlanReference>
      <DocumentManagementProcedureSummary>The quality department approves and numbers every version.</DocumentManagementProcedureSummary>
      <DocumentManagementProcedureReference>QM-02-01</DocumentManagementProcedureReference>
      <ProcedureToRegisterRecordsSummary>Filed by year and source stream, and kept for ten years.</ProcedureToRegisterRecordsSummary>
      <ProcedureToRegisterRecordsReference>QM-02-02</ProcedureToRegisterRecordsReference>
      <ProcedureForOutsourcedActivitiesSummary>Contractors' accreditations are checked before each order.</ProcedureForOutsourcedActivitiesSummary>
      <ProcedureForOutsourcedActivitiesReference>QM-04-01</ProcedureForOutsourcedActivitiesReference>
      <QCSystemRiskAssessmentOverviewSummary>An internal audit and a review of risks take place each autumn.</QCSystemRiskAssessmentOverviewSummary>
      <QCSystemRiskAssessmentOverviewReference>QM-08-01</QCSystemRiskAssessmentOverviewReference>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
    </QualityControl>
    <Responsibilities>
      <MainResponsibilitiesRolesOverviewSummary>Operations measures, the environment department reports and the director signs.</MainResponsibilitiesRolesOverviewSummary>
      <MainResponsibilitiesRolesOverviewDescription>The environmental manager keeps the plan and drafts the report, with the quality manager as deputy.</MainResponsibilitiesRolesOverviewDescription>
      <Organigram>
        <AttachmentName>organisation-chart.pdf</AttachmentName>
        <AttachmentType>application/pdf</AttachmentType>
        <AttachmentVersion>2.0</AttachmentVersion>
        <AttachmentStatus>Final</AttachmentStatus>
        <AttachmentDescription>Departments and reporting lines</AttachmentDescription>
      </Organigram>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
    </Responsibilities>
    <AdditionalInformation>
      <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
      <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
    </AdditionalInformation>
  </QualityManagement>
</EUETSRequest>
