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
      <TotalEmissions>67320</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <ReportContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <City>Rotterdam</City>
      <Country>NL</Country>
    </ReportContact>
    <VerificationStatus>Not yet verified</VerificationStatus>
  </ReportDetails>
  <InstallationEmissionsReportDetails>
    <EmissionsReportCO2Details>
      <SourceStreamReference>Natural gas</SourceStreamReference>
      <SourceStreamStackReference>Boiler stack</SourceStreamStackReference>
      <Emissions>67320</Emissions>
      <EmissionMetric>t</EmissionMetric>
    </EmissionsReportCO2Details>
  </InstallationEmissionsReportDetails>
</EUETSReport>
