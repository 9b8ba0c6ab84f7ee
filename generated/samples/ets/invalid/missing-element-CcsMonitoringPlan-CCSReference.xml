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
        <CCSItem>
          <CCSItemName>CO2 export pipeline</CCSItemName>
          <CCSItemCode>Transport Network</CCSItemCode>
        </CCSItem>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>68000</CO2TotalEmissionsEstimate>
      </MonitoringPlanDataCO2>
      <MonitoringPlanDataCCS>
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
              <RequiredTier>2</RequiredTier>
              <AppliedTier>2</AppliedTier>
              <CCSCEMSTotalUncertainty>1.2</CCSCEMSTotalUncertainty>
              <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
            </CCSTransportMonitoringIntoTransportNetwork>
            <CCSTransportMonitoringOutOfTransportNetwork>
              <CCSCEMSName>Pipeline outlet metering</CCSCEMSName>
              <CCSItemReference>CO2 export pipeline</CCSItemReference>
              <CCSCEMSMethod>Mass flow to ISO 10790, times CO2 content.</CCSCEMSMethod>
              <DeterminationMethodConcentration>Online infrared analyser.</DeterminationMethodConcentration>
              <CCSCEMSFlowGasDeterminationMethod>Coriolis meter.</CCSCEMSFlowGasDeterminationMethod>
              <PointsOfMeasurement>Inlet of the storage site</PointsOfMeasurement>
              <Frequency>Continuous, averaged each hour</Frequency>
              <RequiredTier>2</RequiredTier>
              <AppliedTier>2</AppliedTier>
              <CCSCEMSTotalUncertainty>1.2</CCSCEMSTotalUncertainty>
              <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
            </CCSTransportMonitoringOutOfTransportNetwork>
          </CCSTransportMonitoringMethodA>
          <TransportnetworkOverallUncertainty>6.5</TransportnetworkOverallUncertainty>
        </CCSTransportCalculation>
      </MonitoringPlanDataCCS>
    </InstallationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
