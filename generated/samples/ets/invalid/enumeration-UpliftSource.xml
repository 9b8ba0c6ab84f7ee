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
    <AviationOperationDetails>
      <AviationDescriptionData>
        <Annex1Data>
          <Annex1OperatorStatus>Commercial</Annex1OperatorStatus>
          <SchedulingOfFlights>Scheduled Flights</SchedulingOfFlights>
          <ScopeOfOperations>Flights inside and outside the EU</ScopeOfOperations>
        </Annex1Data>
        <EmissionSourcesData>
          <AircraftTypesData>
            <GenericAircraftType>A320</GenericAircraftType>
            <JetKerosineUsed>true</JetKerosineUsed>
            <JetGasolineUsed>false</JetGasolineUsed>
            <AviationGasolineUsed>false</AviationGasolineUsed>
            <BioFuelUsed>true</BioFuelUsed>
            <OtherAlternativeFuelUsed>false</OtherAlternativeFuelUsed>
            <NumberOfAircraft>1</NumberOfAircraft>
            <AircraftTypeOperated>true</AircraftTypeOperated>
          </AircraftTypesData>
        </EmissionSourcesData>
      </AviationDescriptionData>
      <AnnualEmissionsMonitoringPlanData>
        <AviationTotalEmissionsEstimate>8000</AviationTotalEmissionsEstimate>
        <SmallNumberOfFlightsNotificationFirstPeriod>true</SmallNumberOfFlightsNotificationFirstPeriod>
        <SmallNumberOfFlightsNotificationSecondPeriod>true</SmallNumberOfFlightsNotificationSecondPeriod>
        <SmallNumberOfFlightsNotificationThirdPeriod>true</SmallNumberOfFlightsNotificationThirdPeriod>
        <SmallEmitterNotification>true</SmallEmitterNotification>
        <ActualUseOfSimplifiedProcedures>true</ActualUseOfSimplifiedProcedures>
        <EmissionSourcesMonitoringData>
          <MonitoringMethodologyEmissionSourcesCompleteness>
            <ProcedureName>Fleet list</ProcedureName>
            <ProcedureIdentification>ETS-06</ProcedureIdentification>
            <ProcedureDescription>The list is matched with lease contracts each month.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyEmissionSourcesCompleteness>
          <MonitoringMethodologyListOfFlightsCompleteness>
            <ProcedureName>Flight list</ProcedureName>
            <ProcedureIdentification>ETS-07</ProcedureIdentification>
            <ProcedureDescription>Flights are matched with route charge invoices each month.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyListOfFlightsCompleteness>
          <MonitoringMethodologyAnnex1Flights>
            <ProcedureName>Covered flights</ProcedureName>
            <ProcedureIdentification>ETS-08</ProcedureIdentification>
            <ProcedureDescription>Each flight is classed by its aerodromes and exemption code.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyAnnex1Flights>
        </EmissionSourcesMonitoringData>
        <ActivityData>
          <FuelConsumptionMeasurementData>
            <AircraftTypeIdentificationReference>A320</AircraftTypeIdentificationReference>
            <MeasurementMethod>Method B</MeasurementMethod>
            <DataSource>UNLISTED</DataSource>
            <DataMethod>Recorded in aircraft technical log</DataMethod>
          </FuelConsumptionMeasurementData>
          <MonitoringMethodologyFuelConsumption>
            <ProcedureName>Fuel consumption</ProcedureName>
            <ProcedureIdentification>ETS-09</ProcedureIdentification>
            <ProcedureDescription>Crews log the fuel on board and each uplift.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyFuelConsumption>
          <FuelDensityDeterminationMethod>
            <AircraftTypeIdentification>A320</AircraftTypeIdentification>
            <ActualDensityValuesDeterminationMethod>Actual density of uplift</ActualDensityValuesDeterminationMethod>
          </FuelDensityDeterminationMethod>
          <MonitoringMethodologyFuelDensity>
            <ProcedureName>Fuel density</ProcedureName>
            <ProcedureIdentification>ETS-10</ProcedureIdentification>
            <ProcedureDescription>Density is copied from each fuel slip.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyFuelDensity>
        </ActivityData>
      </AnnualEmissionsMonitoringPlanData>
    </AviationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
