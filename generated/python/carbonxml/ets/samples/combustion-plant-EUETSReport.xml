<?xml version="1.0" encoding="UTF-8"?>
<EUETSReport xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Annual emissions report</SubmissionCode>
    <DocumentReference>AER-2011-0107</DocumentReference>
    <ParentDocumentReference>MP-2010-0107</ParentDocumentReference>
  </DocumentProperties>
  <ReportDetails>
    <ReportingYear>2011</ReportingYear>
    <TotalEmissionsDetails>
      <Pollutant>CO2</Pollutant>
      <TotalEmissions>515297.396</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <ReportContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <JobTitle>Environmental manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <City>Eksempelby</City>
      <Country>DK</Country>
      <Email>emissions@heat-and-power.example</Email>
    </ReportContact>
    <VerificationStatus>Verified with comments</VerificationStatus>
  </ReportDetails>
  <InstallationEmissionsReportDetails>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Hard coal</SourceStreamReference>
      <InstallationUnitReference>Main boiler</InstallationUnitReference>
      <Combustion>
        <Consumption>
          <DataValue>180000</DataValue>
          <MetricOfMeasure>t</MetricOfMeasure>
        </Consumption>
        <OxidationFactor>
          <DataValue>0.99</DataValue>
          <MetricOfMeasure>fraction</MetricOfMeasure>
        </OxidationFactor>
        <CaloricHeatingValue>
          <DataValue>25.2</DataValue>
          <MetricOfMeasure>GJ/t</MetricOfMeasure>
        </CaloricHeatingValue>
        <EmissionFactor>
          <DataValue>94.5</DataValue>
          <MetricOfMeasure>tCO2/TJ</MetricOfMeasure>
        </EmissionFactor>
      </Combustion>
      <Emissions>424365.48</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Natural gas</SourceStreamReference>
      <InstallationUnitReference>Gas turbine</InstallationUnitReference>
      <Combustion>
        <Consumption>
          <DataValue>42000</DataValue>
          <MetricOfMeasure>1000Nm3</MetricOfMeasure>
        </Consumption>
        <OxidationFactor>
          <DataValue>1</DataValue>
          <MetricOfMeasure>fraction</MetricOfMeasure>
        </OxidationFactor>
        <CaloricHeatingValue>
          <DataValue>39.5</DataValue>
          <MetricOfMeasure>MJ/Nm3</MetricOfMeasure>
        </CaloricHeatingValue>
        <EmissionFactor>
          <DataValue>56.8</DataValue>
          <MetricOfMeasure>tCO2/TJ</MetricOfMeasure>
        </EmissionFactor>
      </Combustion>
      <Emissions>94231.2</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Wood chips</SourceStreamReference>
      <InstallationUnitReference>Main boiler</InstallationUnitReference>
      <Combustion>
        <Consumption>
          <DataValue>60000</DataValue>
          <MetricOfMeasure>t</MetricOfMeasure>
        </Consumption>
        <OxidationFactor>
          <DataValue>1</DataValue>
          <MetricOfMeasure>fraction</MetricOfMeasure>
        </OxidationFactor>
        <CaloricHeatingValue>
          <DataValue>10.4</DataValue>
          <MetricOfMeasure>GJ/t</MetricOfMeasure>
        </CaloricHeatingValue>
        <EmissionFactor>
          <DataValue>112</DataValue>
          <MetricOfMeasure>tCO2/TJ</MetricOfMeasure>
        </EmissionFactor>
        <Biomass>
          <DataValue>100</DataValue>
          <MetricOfMeasure>%</MetricOfMeasure>
        </Biomass>
      </Combustion>
      <Emissions>0</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Gas oil</SourceStreamReference>
      <InstallationUnitReference>Main boiler</InstallationUnitReference>
      <InstallationUnitReference>Standby boiler</InstallationUnitReference>
      <Combustion>
        <Consumption>
          <DataValue>420</DataValue>
          <MetricOfMeasure>t</MetricOfMeasure>
        </Consumption>
        <OxidationFactor>
          <DataValue>1</DataValue>
          <MetricOfMeasure>fraction</MetricOfMeasure>
        </OxidationFactor>
        <CaloricHeatingValue>
          <DataValue>42.7</DataValue>
          <MetricOfMeasure>GJ/t</MetricOfMeasure>
        </CaloricHeatingValue>
        <EmissionFactor>
          <DataValue>74</DataValue>
          <MetricOfMeasure>tCO2/TJ</MetricOfMeasure>
        </EmissionFactor>
      </Combustion>
      <Emissions>1327.116</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Limestone</SourceStreamReference>
      <InstallationUnitReference>Scrubber</InstallationUnitReference>
      <Process>
        <Consumption>
          <DataValue>5200</DataValue>
          <MetricOfMeasure>t</MetricOfMeasure>
        </Consumption>
        <EmissionFactor>
          <DataValue>0.44</DataValue>
          <MetricOfMeasure>tCO2/t</MetricOfMeasure>
        </EmissionFactor>
        <Composition>
          <DataValue>95</DataValue>
          <MetricOfMeasure>%</MetricOfMeasure>
        </Composition>
      </Process>
      <Emissions>2173.6</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
    <EmissionsReportTransferredCO2Details>
      <TransferredCO2TotalEmissions>8000</TransferredCO2TotalEmissions>
      <TransferredCO2BiomassPart>15</TransferredCO2BiomassPart>
      <VerifierComments>Agrees with the receiver's production of carbonate.</VerifierComments>
    </EmissionsReportTransferredCO2Details>
  </InstallationEmissionsReportDetails>
  <VerificationInformation>
    <VerifierInformation>
      <Verifier>
        <FirstName>Firstname</FirstName>
        <LastName>Lastname</LastName>
        <JobTitle>Lead auditor</JobTitle>
        <Role>Lead verifier</Role>
        <City>Aarhus</City>
        <Country>DK</Country>
        <Email>audit@verification.example</Email>
      </Verifier>
      <VerificationOrganisation>
        <OrganisationName>Example Verification ApS</OrganisationName>
        <City>Aarhus</City>
        <Country>DK</Country>
        <Email>office@verification.example</Email>
      </VerificationOrganisation>
      <Responsibilities>Led the site visit and signed the opinion.</Responsibilities>
      <Qualification>
        <AreaOfQualification>Combustion installations</AreaOfQualification>
        <AccreditationCertificate>ACC-V-035</AccreditationCertificate>
        <QualificationValidityStartDate>2009-06-01</QualificationValidityStartDate>
        <QualificationValidityEndDate>2013-05-31</QualificationValidityEndDate>
        <NACECode>35.11</NACECode>
      </Qualification>
    </VerifierInformation>
    <VerificationDetails>
      <InstallationChecked>true</InstallationChecked>
      <Statement>With reasonable assurance, the report is free from material misstatement.</Statement>
      <BasisOfStatement>Risk analysis, a site visit on 2012-02-14, interviews and recalculation.</BasisOfStatement>
      <ScopeOfVerification>All CO2 emissions under the monitoring plan in 2011.</ScopeOfVerification>
      <Non-conformatiesAndMisstatements>The coal belt weigher was calibrated two weeks late, with no material effect.</Non-conformatiesAndMisstatements>
      <Recommendations>Set automatic reminders for calibration dates.</Recommendations>
      <VerificationAttachement>
        <AttachmentName>verification-opinion-2011.pdf</AttachmentName>
        <AttachmentType>application/pdf</AttachmentType>
        <AttachmentStatus>Final</AttachmentStatus>
      </VerificationAttachement>
    </VerificationDetails>
  </VerificationInformation>
</EUETSReport>
