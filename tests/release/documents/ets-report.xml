<?xml version="1.0" encoding="UTF-8"?>
<EUETSReport xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Annual emissions report</SubmissionCode>
    <DocumentReference>AER-2011-0042</DocumentReference>
    <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
  </DocumentProperties>
  <ReportDetails>
    <ReportingYear>2011</ReportingYear>
    <TotalEmissionsDetails>
      <Pollutant>CO2</Pollutant>
      <TotalEmissions>55520</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <TotalEmissionsDetails>
      <Pollutant>N2O</Pollutant>
      <TotalEmissions>84</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <ReportContact>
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
      <Country>NL</Country>
      <Email>emissions@chemicals.example</Email>
      <PhoneNumber1>+31 10 000 0001</PhoneNumber1>
      <PhoneNumber2>+31 10 000 0002</PhoneNumber2>
      <FaxNumber>+31 10 000 0003</FaxNumber>
    </ReportContact>
    <VerificationStatus>Verified with comments</VerificationStatus>
    <AdditionalInformation>
      <AdditionalInformationDescription>Source streams not used in 2011</AdditionalInformationDescription>
      <AdditionalInformationDetails>Cracker coke, Limestone, Methane feedstock and Purge gas</AdditionalInformationDetails>
    </AdditionalInformation>
  </ReportDetails>
  <InstallationEmissionsReportDetails>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Natural gas</SourceStreamReference>
      <InstallationUnitReference>Boiler 1</InstallationUnitReference>
      <Combustion>
        <Consumption>
          <DataValue>25000</DataValue>
          <MetricOfMeasure>t</MetricOfMeasure>
        </Consumption>
        <OxidationFactor>
          <DataValue>1</DataValue>
          <MetricOfMeasure>fraction</MetricOfMeasure>
        </OxidationFactor>
        <CaloricHeatingValue>
          <DataValue>48</DataValue>
          <MetricOfMeasure>GJ/t</MetricOfMeasure>
        </CaloricHeatingValue>
        <EmissionFactor>
          <DataValue>56.1</DataValue>
          <MetricOfMeasure>tCO2/TJ</MetricOfMeasure>
        </EmissionFactor>
        <Biomass>
          <DataValue>0</DataValue>
          <MetricOfMeasure>%</MetricOfMeasure>
        </Biomass>
        <VerifierComments>Traced to the source records with no differences.</VerifierComments>
      </Combustion>
      <Emissions>67320</Emissions>
      <EmissionMetric>t</EmissionMetric>
      <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
      <VerifierComments>Traced to the source records with no differences.</VerifierComments>
    </EmissionsReportCO2Details>
    <EmissionsReportTransferredCO2Details>
      <TransferredCO2TotalEmissions>12000</TransferredCO2TotalEmissions>
      <ReceivedCO2TotalEmissions>0</ReceivedCO2TotalEmissions>
      <TransferredCO2IdenticalToOther>
        <InstallationIdentificationCodeReference>NL-000977</InstallationIdentificationCodeReference>
        <TransferredCO2IdenticalToOther>true</TransferredCO2IdenticalToOther>
        <TransferredCO2Deviation>40</TransferredCO2Deviation>
        <TransferredCO2ConservativeAdjustment>0</TransferredCO2ConservativeAdjustment>
      </TransferredCO2IdenticalToOther>
      <TransferredCO2BiomassPart>0</TransferredCO2BiomassPart>
      <TransferredCO2NonETSPart>0</TransferredCO2NonETSPart>
      <TotalCO2EmissionsLeakages>15</TotalCO2EmissionsLeakages>
      <TotalCO2FugitiveEmissions>185</TotalCO2FugitiveEmissions>
      <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
      <VerifierComments>Traced to the source records with no differences.</VerifierComments>
    </EmissionsReportTransferredCO2Details>
    <EmissionsReportCCSDetails>
      <TotalCO2EmissionsFromCCSCaptureActivities>0</TotalCO2EmissionsFromCCSCaptureActivities>
      <TotalCO2EmissionsFromCCSTransferActivities>200</TotalCO2EmissionsFromCCSTransferActivities>
      <TotalCO2EmissionsFromCCSGeoStorageActivities>0</TotalCO2EmissionsFromCCSGeoStorageActivities>
      <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
      <VerifierComments>Traced to the source records with no differences.</VerifierComments>
    </EmissionsReportCCSDetails>
    <EmissionsReportN2ODetails>
      <TotalPlantOperatingTime>8000</TotalPlantOperatingTime>
      <ProductionRate>40</ProductionRate>
      <N2OEmissionData>
        <StackEmissionsSourceReference>Tail gas stack</StackEmissionsSourceReference>
        <AnnualOperatingTime>8000</AnnualOperatingTime>
        <AnnualProduction>320000</AnnualProduction>
        <EquipmentMalfunction>The sample pump failed on 2011-03-08 and was replaced after 6 hours.</EquipmentMalfunction>
        <MissingData>No readings for 6 hours on 2011-03-08, replaced by 12.8 kg/h.</MissingData>
        <FlueGasFlowUncertainty>3</FlueGasFlowUncertainty>
        <N2OConcentrationUncertainty>4</N2OConcentrationUncertainty>
        <OverallAnnualEmissionsUncertainty>5</OverallAnnualEmissionsUncertainty>
        <AnnualAverageHourlyEmissionUncerainty>5</AnnualAverageHourlyEmissionUncerainty>
      </N2OEmissionData>
      <TotalN2OEmissions>84</TotalN2OEmissions>
      <AnnualAverageHourlyEmissions>10.5</AnnualAverageHourlyEmissions>
      <TotalCO2EquivalentEmissions>26040</TotalCO2EquivalentEmissions>
      <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
      <AdditionalInformation>
        <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
        <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
      </AdditionalInformation>
      <VerifierComments>Traced to the source records with no differences.</VerifierComments>
    </EmissionsReportN2ODetails>
    <EmissionsReportNOxDetails>
      <xxx/>
    </EmissionsReportNOxDetails>
  </InstallationEmissionsReportDetails>
  <VerificationInformation>
    <VerifierInformation>
      <Verifier>
        <FirstName>Firstname</FirstName>
        <LastName>Lastname</LastName>
        <Title>Dr</Title>
        <JobTitle>Lead auditor</JobTitle>
        <Role>Lead verifier</Role>
        <StreetAddress1>Voorbeeldlaan 20</StreetAddress1>
        <StreetAddress2>Building A</StreetAddress2>
        <PostOfficeBox>1234</PostOfficeBox>
        <PostCode>3511 ZZ</PostCode>
        <City>Utrecht</City>
        <Country>NL</Country>
        <Email>audit@verification.example</Email>
        <PhoneNumber1>+31 30 000 0001</PhoneNumber1>
        <PhoneNumber2>+31 30 000 0002</PhoneNumber2>
        <FaxNumber>+31 30 000 0003</FaxNumber>
      </Verifier>
      <VerificationOrganisation>
        <OrganisationName>Example Verification B.V.</OrganisationName>
        <StreetAddress1>Voorbeeldlaan 20</StreetAddress1>
        <StreetAddress2>Building A</StreetAddress2>
        <PostOfficeBox>1234</PostOfficeBox>
        <PostCode>3511 ZZ</PostCode>
        <City>Utrecht</City>
        <Country>NL</Country>
        <Email>office@verification.example</Email>
        <PhoneNumber1>+31 30 000 0001</PhoneNumber1>
        <PhoneNumber2>+31 30 000 0002</PhoneNumber2>
        <FaxNumber>+31 30 000 0003</FaxNumber>
      </VerificationOrganisation>
      <Responsibilities>Led the site visit and signed the opinion.</Responsibilities>
      <Qualification>
        <AreaOfQualification>Combustion and chemical installations</AreaOfQualification>
        <AccreditationCertificate>ACC-V-0099</AccreditationCertificate>
        <QualificationValidityStartDate>2009-01-01</QualificationValidityStartDate>
        <QualificationValidityEndDate>2012-12-31</QualificationValidityEndDate>
        <NACECode>20.15</NACECode>
      </Qualification>
    </VerifierInformation>
    <VerificationDetails>
      <InstallationChecked>true</InstallationChecked>
      <NotCheckedReason>Not needed: the site was visited on 2012-02-14.</NotCheckedReason>
      <Statement>With reasonable assurance, the report is free from material misstatement.</Statement>
      <BasisOfStatement>Risk analysis, a site visit, interviews and recalculation.</BasisOfStatement>
      <ScopeOfVerification>All emissions under the monitoring plan in 2011.</ScopeOfVerification>
      <SamplingStrategy>Every invoice, and daily readings for three months chosen at random.</SamplingStrategy>
      <Non-conformatiesAndMisstatements>One meter was calibrated two weeks late, with no material effect.</Non-conformatiesAndMisstatements>
      <Recommendations>Set automatic reminders for calibration dates.</Recommendations>
      <VerificationAttachement>
        <AttachmentName>verification-opinion-2011.pdf</AttachmentName>
        <AttachmentType>application/pdf</AttachmentType>
        <AttachmentVersion>2.0</AttachmentVersion>
        <AttachmentStatus>Final</AttachmentStatus>
        <AttachmentDescription>Signed verification opinion</AttachmentDescription>
      </VerificationAttachement>
    </VerificationDetails>
    <AdditionalInformation>
      <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
      <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
    </AdditionalInformation>
  </VerificationInformation>
  <CADeterminedEmissions>
    <Reason>A conservative estimate covers the two weeks with an overdue calibration.</Reason>
    <TotalEmissions>
      <Pollutant>CO2</Pollutant>
      <TotalEmissions>55560</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissions>
    <Comment>The operator was informed on 2012-04-12.</Comment>
    <AdditionalInformation>
      <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
      <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
    </AdditionalInformation>
  </CADeterminedEmissions>
  <AdditionalInformation>
    <AdditionalInformationDescription>Internal file number</AdditionalInformationDescription>
    <AdditionalInformationDetails>ENV-0042</AdditionalInformationDetails>
  </AdditionalInformation>
</EUETSReport>
