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
        <UncertaintyAssessmentData>
          <SourceStreamUncertainty>
            <AviationSourceStreamName>Jet Kerosine</AviationSourceStreamName>
            <AnnualEmissionsEstimate>8000</AnnualEmissionsEstimate>
            <SourceStreamClassification>Major</SourceStreamClassification>
            <FuelConsumptionUncertainty>Less than 2.5%</FuelConsumptionUncertainty>
            <TierNumber>2</TierNumber>
          </SourceStreamUncertainty>
          <MonitoringMethodologyFuelMeasurementTotalUncertainty>
            <ProcedureName>Fuel uncertainty</ProcedureName>
            <ProcedureIdentification>ETS-11</ProcedureIdentification>
            <ProcedureDescription>Suppliers' calibration certificates are reviewed each year.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyFuelMeasurementTotalUncertainty>
          <MonitoringMethodologyCrossCheckUpliftQuantity>
            <ProcedureName>Uplift cross-check</ProcedureName>
            <ProcedureIdentification>ETS-12</ProcedureIdentification>
            <ProcedureDescription>Differences above 3 % are investigated.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyCrossCheckUpliftQuantity>
        </UncertaintyAssessmentData>
      </AnnualEmissionsMonitoringPlanData>
    </AviationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
