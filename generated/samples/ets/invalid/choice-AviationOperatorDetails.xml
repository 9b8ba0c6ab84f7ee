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
    <AviationOperatorDetails>
      <UniqueCommissionListName>EXAMPLE AIR</UniqueCommissionListName>
      <UniqueCommissionListIdentification>99042</UniqueCommissionListIdentification>
      <ICAODesignatorNotification>true</ICAODesignatorNotification>
      <UniqueICAODesignator>XMP</UniqueICAODesignator>
      <UniqueDesignatorRegistrationMarking>PH-XMA</UniqueDesignatorRegistrationMarking>
      <OperatorAdministeringMemberState>NL</OperatorAdministeringMemberState>
    </AviationOperatorDetails>
  </OperatorDetails>
  <OperationsDetails>
    <InstallationOperationDetails>
      <InstallationDescription>
        <InstallationAddress>Voorbeeldweg 1, 3199 ZZ Rotterdam</InstallationAddress>
        <Annex1ActivityData>
          <Annex1ActivityDescription>Burning fuel to raise steam, with a rated thermal input above 20 MW</Annex1ActivityDescription>
        </Annex1ActivityData>
        <InstallationUnit>
          <InstallationUnitName>Boiler 1</InstallationUnitName>
          <InstallationUnitType>Steam boiler</InstallationUnitType>
          <TypeOfUsage>Combustion</TypeOfUsage>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
        </InstallationUnit>
        <SourceStreamData>
          <SourceStreamName>Natural gas</SourceStreamName>
        </SourceStreamData>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>68000</CO2TotalEmissionsEstimate>
      </MonitoringPlanDataCO2>
    </InstallationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
