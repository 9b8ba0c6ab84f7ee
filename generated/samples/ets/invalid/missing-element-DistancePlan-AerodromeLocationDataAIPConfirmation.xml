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
      <TonneKilometreMonitoringPlanData>
        <TonneKilometreDistanceMonitoringData>
          <GreatCircleDistancesCalculationMethodology>Geodesic on the WGS 84 ellipsoid, plus 95 km.</GreatCircleDistancesCalculationMethodology>
          <GreatCircleDistancesDataSources>Aerodrome reference points in the flight planning system.</GreatCircleDistancesDataSources>
          <MonitoringMethodologyAerodromeLocationInformationDetermination>
            <ProcedureName>Aerodrome positions</ProcedureName>
            <ProcedureIdentification>ETS-01</ProcedureIdentification>
            <ProcedureDescription>Positions are refreshed with each aeronautical data cycle.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyAerodromeLocationInformationDetermination>
          <MonitoringMethodologyGreatCircleDistancesDetermination>
            <ProcedureName>Route distances</ProcedureName>
            <ProcedureIdentification>ETS-02</ProcedureIdentification>
            <ProcedureDescription>Each new route is calculated and then checked by a second person.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyGreatCircleDistancesDetermination>
        </TonneKilometreDistanceMonitoringData>
        <TonneKilometrePayloadMonitoringData>
          <PassengerAndBagageData>
            <PassengerAndBagageMassTier>1</PassengerAndBagageMassTier>
            <MonitoringMethodologyNumberOfPassengers>
              <ProcedureName>Passenger count</ProcedureName>
              <ProcedureIdentification>ETS-03</ProcedureIdentification>
              <ProcedureDescription>Boarding records are matched with the load sheet.</ProcedureDescription>
              <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
              <RecordsLocation>Head office, operations archive</RecordsLocation>
            </MonitoringMethodologyNumberOfPassengers>
          </PassengerAndBagageData>
          <FreightAndMailData>
            <MassAndBalanceRequirement>true</MassAndBalanceRequirement>
            <TareWeightExclusionConformation>true</TareWeightExclusionConformation>
            <MonitoringMethodologyMassOfFreightAndMail>
              <ProcedureName>Freight and mail mass</ProcedureName>
              <ProcedureIdentification>ETS-04</ProcedureIdentification>
              <ProcedureDescription>Net weights are taken from the load sheet.</ProcedureDescription>
              <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
              <RecordsLocation>Head office, operations archive</RecordsLocation>
            </MonitoringMethodologyMassOfFreightAndMail>
          </FreightAndMailData>
        </TonneKilometrePayloadMonitoringData>
      </TonneKilometreMonitoringPlanData>
    </AviationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
