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
        <MeasurementInstrument>
          <MeasurementInstrumentName>Stack analyser</MeasurementInstrumentName>
          <TypeOfMeasurementInstrument>Turbine meter with gas chromatograph</TypeOfMeasurementInstrument>
          <Location>Gas inlet at the north gate</Location>
        </MeasurementInstrument>
        <StackEmissions>
          <StackEmissionsName>Boiler stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Boiler 1</StackEmissionsInstallationUnitReferences>
        </StackEmissions>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>68000</CO2TotalEmissionsEstimate>
        <CO2CEMS>
          <CO2CEMSName>Boiler stack CEMS</CO2CEMSName>
          <StackEmissionReference>Boiler stack</StackEmissionReference>
          <Method>Hourly CO2 concentration times hourly flow, to ISO 12039.</Method>
          <FlowGasDeterminationMethod>Ultrasonic measurement, corrected to dry gas at standard conditions.</FlowGasDeterminationMethod>
          <CO2PointsOfMeasurement>Sampling plane 25 m above ground</CO2PointsOfMeasurement>
          <Frequency>Continuous, averaged each hour</Frequency>
          <RequiredTier>2</RequiredTier>
          <AppliedTier>2</AppliedTier>
          <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
          <MeasurementInstrumentReference>Stack analyser</MeasurementInstrumentReference>
        </CO2CEMS>
        <CO2CEMS>
          <CO2CEMSName>Boiler stack CEMS</CO2CEMSName>
          <StackEmissionReference>Boiler stack</StackEmissionReference>
          <Method>Hourly CO2 concentration times hourly flow, to ISO 12039.</Method>
          <FlowGasDeterminationMethod>Ultrasonic measurement, corrected to dry gas at standard conditions.</FlowGasDeterminationMethod>
          <CO2PointsOfMeasurement>Sampling plane 25 m above ground</CO2PointsOfMeasurement>
          <Frequency>Continuous, averaged each hour</Frequency>
          <RequiredTier>2</RequiredTier>
          <AppliedTier>2</AppliedTier>
          <MissingDataMethod>Mean concentration for the period plus one standard deviation.</MissingDataMethod>
          <MeasurementInstrumentReference>Stack analyser</MeasurementInstrumentReference>
        </CO2CEMS>
      </MonitoringPlanDataCO2>
    </InstallationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
