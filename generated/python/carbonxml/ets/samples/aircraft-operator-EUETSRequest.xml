<?xml version="1.0" encoding="UTF-8"?>
<EUETSRequest xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>First monitoring plan</SubmissionCode>
    <DocumentReference>MP-2009-0215</DocumentReference>
  </DocumentProperties>
  <OperatorDetails>
    <OperatorID>PT-OP-00215</OperatorID>
    <Organisation>
      <OrganisationName>Example Atlantic Air, S.A.</OrganisationName>
      <StreetAddress1>Rua do Exemplo 1</StreetAddress1>
      <PostCode>1700-999</PostCode>
      <City>Lisboa</City>
      <Country>PT</Country>
      <Email>office@atlantic-air.example</Email>
      <WebAddress>https://atlantic-air.example</WebAddress>
    </Organisation>
    <OperatorContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <JobTitle>Flight operations manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <City>Lisboa</City>
      <Country>PT</Country>
      <Email>emissions@atlantic-air.example</Email>
    </OperatorContact>
    <AviationOperatorDetails>
      <UniqueCommissionListName>EXAMPLE ATLANTIC AIR</UniqueCommissionListName>
      <UniqueCommissionListIdentification>99215</UniqueCommissionListIdentification>
      <ICAODesignatorNotification>true</ICAODesignatorNotification>
      <UniqueICAODesignator>XMP</UniqueICAODesignator>
      <OperatorAdministeringMemberState>PT</OperatorAdministeringMemberState>
      <AOCAndOperatingLicenceData>
        <AirOperatorCertificateNumber>PT-AOC-99</AirOperatorCertificateNumber>
        <AOCIssuingAuthority>Example Civil Aviation Authority</AOCIssuingAuthority>
        <AOCOrNot>true</AOCOrNot>
        <AOCIssuingDate>2004-03-15</AOCIssuingDate>
        <OLOrNot>true</OLOrNot>
        <OLIssuingDate>2004-04-21</OLIssuingDate>
        <OperatingLicenceID>PT-OL-99</OperatingLicenceID>
        <OLIssuingAuthority>Example Civil Aviation Authority</OLIssuingAuthority>
      </AOCAndOperatingLicenceData>
    </AviationOperatorDetails>
  </OperatorDetails>
  <OperationsDetails>
    <AviationOperationDetails>
      <AviationDescriptionData>
        <Annex1Data>
          <Annex1OperatorStatus>Commercial</Annex1OperatorStatus>
          <SchedulingOfFlights>Scheduled Flights</SchedulingOfFlights>
          <ScopeOfOperations>Flights inside and outside the EU</ScopeOfOperations>
          <AircraftOperatorFurtherActivityDescription>Passenger services from Lisbon to Porto, Madeira, Madrid and Sal.</AircraftOperatorFurtherActivityDescription>
        </Annex1Data>
        <EmissionSourcesData>
          <AircraftTypesData>
            <GenericAircraftType>A320</GenericAircraftType>
            <JetKerosineUsed>true</JetKerosineUsed>
            <JetGasolineUsed>false</JetGasolineUsed>
            <AviationGasolineUsed>false</AviationGasolineUsed>
            <BioFuelUsed>false</BioFuelUsed>
            <OtherAlternativeFuelUsed>false</OtherAlternativeFuelUsed>
            <NumberOfAircraft>2</NumberOfAircraft>
            <AircraftTypeOperated>true</AircraftTypeOperated>
          </AircraftTypesData>
          <AircraftTypesData>
            <GenericAircraftType>AT72</GenericAircraftType>
            <JetKerosineUsed>true</JetKerosineUsed>
            <JetGasolineUsed>false</JetGasolineUsed>
            <AviationGasolineUsed>false</AviationGasolineUsed>
            <BioFuelUsed>false</BioFuelUsed>
            <OtherAlternativeFuelUsed>false</OtherAlternativeFuelUsed>
            <NumberOfAircraft>1</NumberOfAircraft>
            <AircraftTypeOperated>true</AircraftTypeOperated>
          </AircraftTypesData>
        </EmissionSourcesData>
      </AviationDescriptionData>
      <TonneKilometreMonitoringPlanData>
        <TonneKilometreDistanceMonitoringData>
          <AerodromeLocationDataAIPConfirmation>true</AerodromeLocationDataAIPConfirmation>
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
              <DataMaintenanceResponsible>Ground operations department</DataMaintenanceResponsible>
              <RecordsLocation>Head office, operations archive</RecordsLocation>
            </MonitoringMethodologyNumberOfPassengers>
          </PassengerAndBagageData>
          <FreightAndMailData>
            <MassAndBalanceRequirement>true</MassAndBalanceRequirement>
            <MeasurementDevicesUsed>Calibrated floor scales at the cargo terminals.</MeasurementDevicesUsed>
            <TareWeightExclusionConformation>true</TareWeightExclusionConformation>
            <MonitoringMethodologyMassOfFreightAndMail>
              <ProcedureName>Freight and mail mass</ProcedureName>
              <ProcedureIdentification>ETS-04</ProcedureIdentification>
              <ProcedureDescription>Net weights are taken from the load sheet.</ProcedureDescription>
              <DataMaintenanceResponsible>Cargo department</DataMaintenanceResponsible>
              <RecordsLocation>Head office, operations archive</RecordsLocation>
            </MonitoringMethodologyMassOfFreightAndMail>
          </FreightAndMailData>
        </TonneKilometrePayloadMonitoringData>
      </TonneKilometreMonitoringPlanData>
      <AnnualEmissionsMonitoringPlanData>
        <AviationTotalEmissionsEstimate>25000</AviationTotalEmissionsEstimate>
        <SmallNumberOfFlightsNotificationFirstPeriod>false</SmallNumberOfFlightsNotificationFirstPeriod>
        <SmallNumberOfFlightsNotificationSecondPeriod>false</SmallNumberOfFlightsNotificationSecondPeriod>
        <SmallNumberOfFlightsNotificationThirdPeriod>false</SmallNumberOfFlightsNotificationThirdPeriod>
        <SmallEmitterNotification>false</SmallEmitterNotification>
        <ActualUseOfSimplifiedProcedures>false</ActualUseOfSimplifiedProcedures>
        <EmissionSourcesMonitoringData>
          <MonitoringMethodologyAdditionalAircraftTypes>
            <ProcedureName>New aircraft types</ProcedureName>
            <ProcedureIdentification>ETS-05</ProcedureIdentification>
            <ProcedureDescription>A fuel method is assigned before the first flight.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyAdditionalAircraftTypes>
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
            <DataSource>As measured by fuel supplier</DataSource>
            <DataMethod>Transmitted electronically from aircraft to operator</DataMethod>
          </FuelConsumptionMeasurementData>
          <FuelConsumptionMeasurementData>
            <AircraftTypeIdentificationReference>AT72</AircraftTypeIdentificationReference>
            <MeasurementMethod>Method B</MeasurementMethod>
            <DataSource>As measured by fuel supplier</DataSource>
            <DataMethod>Recorded in aircraft technical log</DataMethod>
          </FuelConsumptionMeasurementData>
          <MonitoringMethodologyFuelConsumption>
            <ProcedureName>Fuel consumption</ProcedureName>
            <ProcedureIdentification>ETS-09</ProcedureIdentification>
            <ProcedureDescription>Crews record the fuel on board on arrival, and each uplift.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyFuelConsumption>
          <FuelDensityDeterminationMethod>
            <AircraftTypeIdentification>A320</AircraftTypeIdentification>
            <ActualDensityValuesDeterminationMethod>Actual density of uplift</ActualDensityValuesDeterminationMethod>
          </FuelDensityDeterminationMethod>
          <FuelDensityDeterminationMethod>
            <AircraftTypeIdentification>AT72</AircraftTypeIdentification>
            <ActualDensityValuesDeterminationMethod>Actual density of uplift</ActualDensityValuesDeterminationMethod>
          </FuelDensityDeterminationMethod>
          <MonitoringMethodologyFuelDensity>
            <ProcedureName>Fuel density</ProcedureName>
            <ProcedureIdentification>ETS-10</ProcedureIdentification>
            <ProcedureDescription>Density is copied from each fuel slip.</ProcedureDescription>
            <DataMaintenanceResponsible>Flight operations department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyFuelDensity>
          <MonitoringDeviationData>
            <UniqueICAODesignatorReference>GVAC</UniqueICAODesignatorReference>
            <TypeOfDeviation>Density is read from the on-board gauges.</TypeOfDeviation>
            <DeviationJustification>The contracted supplier's slips give only the volume.</DeviationJustification>
          </MonitoringDeviationData>
        </ActivityData>
        <UncertaintyAssessmentData>
          <FuelUpliftOrRemainingInTankUncertainty>
            <AircraftTypeIdentification>A320</AircraftTypeIdentification>
            <MeasurementUncertainty>1</MeasurementUncertainty>
            <FuelUpliftDeterminationByInvoice>true</FuelUpliftDeterminationByInvoice>
          </FuelUpliftOrRemainingInTankUncertainty>
          <FuelUpliftOrRemainingInTankUncertainty>
            <AircraftTypeIdentification>AT72</AircraftTypeIdentification>
            <MeasurementUncertainty>2</MeasurementUncertainty>
            <FuelUpliftDeterminationByInvoice>true</FuelUpliftDeterminationByInvoice>
          </FuelUpliftOrRemainingInTankUncertainty>
          <FuelConsumptionMeasurementUncertainty>
            <SourceOfUncertainty>Supplier's meter</SourceOfUncertainty>
            <LevelOfUncertainty>0.5</LevelOfUncertainty>
          </FuelConsumptionMeasurementUncertainty>
          <FuelConsumptionMeasurementUncertainty>
            <SourceOfUncertainty>Tank gauge reading</SourceOfUncertainty>
            <LevelOfUncertainty>2</LevelOfUncertainty>
          </FuelConsumptionMeasurementUncertainty>
          <SourceStreamUncertainty>
            <AviationSourceStreamName>Jet Kerosine</AviationSourceStreamName>
            <FuelTypeDescription>Fossil Jet A-1</FuelTypeDescription>
            <AnnualEmissionsEstimate>25000</AnnualEmissionsEstimate>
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
            <ProcedureDescription>Invoices that differ from the gauges by more than 3 % are investigated.</ProcedureDescription>
            <DataMaintenanceResponsible>Finance department</DataMaintenanceResponsible>
            <RecordsLocation>Head office, operations archive</RecordsLocation>
          </MonitoringMethodologyCrossCheckUpliftQuantity>
        </UncertaintyAssessmentData>
        <EmissionFactorsData>
          <ConfirmationStandardEmissionFactors>true</ConfirmationStandardEmissionFactors>
        </EmissionFactorsData>
        <DataGaps>
          <FuelConsumptionEstimationToolName>Eurocontrol ETS Support Tool</FuelConsumptionEstimationToolName>
          <CommissionApprovalConfirmation>true</CommissionApprovalConfirmation>
          <MethodologyDescription>Missing aerodromes are taken from the filed flight plan.</MethodologyDescription>
        </DataGaps>
      </AnnualEmissionsMonitoringPlanData>
    </AviationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
