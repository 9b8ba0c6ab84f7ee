<?xml version="1.0" encoding="UTF-8"?>
<EUETSRequest xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>First monitoring plan</SubmissionCode>
    <DocumentReference>MP-2010-0042</DocumentReference>
  </DocumentProperties>
  <OperatorDetails>
    <Organisation>
      <OrganisationName>Example Chemicals B.V.</OrganisationName>
      <City>Rotterdam</City>
      <Country>NL</Country>
    </Organisation>
    <OperatorContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <City>Rotterdam</City>
      <Country>NL</Country>
    </OperatorContact>
  </OperatorDetails>
  <OperationsDetails>
    <InstallationOperationDetails>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>68000</CO2TotalEmissionsEstimate>
      </MonitoringPlanDataCO2>
    </InstallationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
