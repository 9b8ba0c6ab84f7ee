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
        <StackEmissions>
          <StackEmissionsName>Tail gas stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Boiler 1</StackEmissionsInstallationUnitReferences>
        </StackEmissions>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>B</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>68000</CO2TotalEmissionsEstimate>
      </MonitoringPlanDataCO2>
      <MonitoringPlanDataN2O>
        <N2OTotalEmissionsEstimate>85</N2OTotalEmissionsEstimate>
        <N2OEmissionMonitoringData>
          <N2OStackEmissionsSourceReference>Tail gas stack</N2OStackEmissionsSourceReference>
          <N2OActivity>Nitric acid production</N2OActivity>
          <AbatementUsed>true</AbatementUsed>
          <DeterminationMethod>
            <DeterminationMethodAnnualN2OEmissions>Hourly concentration times hourly flow, summed over the year.</DeterminationMethodAnnualN2OEmissions>
            <DeterminationMethodQuantityOfMaterials>Mass flow meter on the ammonia feed.</DeterminationMethodQuantityOfMaterials>
            <DeterminationMethodQuantityOfProduct>Acid flow times measured strength.</DeterminationMethodQuantityOfProduct>
          </DeterminationMethod>
          <OperationalManagement>Continuous</OperationalManagement>
          <N2OFlueGasFlowMonitoringMethodData>
            <NitricAcidBalanceData>
              <DeterminationMethodTotalInputAirFlowData>
                <DeterminationMethodPrimaryInputAirFlow>Venturi meter after the air compressor.</DeterminationMethodPrimaryInputAirFlow>
                <DeterminationMethodSecondaryInputAirFlow>Orifice plate before the bleaching column.</DeterminationMethodSecondaryInputAirFlow>
                <DeterminationMethodSealInputAirFlow>Design value from the compressor's data sheet.</DeterminationMethodSealInputAirFlow>
              </DeterminationMethodTotalInputAirFlowData>
              <DeterminationMethodVolumeFractionO2InFlueGas>Paramagnetic analyser on dried gas.</DeterminationMethodVolumeFractionO2InFlueGas>
            </NitricAcidBalanceData>
            <N2OMassBalanceData>
              <N2OMassBalanceCalculationMethod>Nitrogen in the feed less nitrogen in products and effluent.</N2OMassBalanceCalculationMethod>
              <MaximumPotentialEmissionRate>95</MaximumPotentialEmissionRate>
              <RequiredTier>2</RequiredTier>
              <AppliedTier>2</AppliedTier>
            </N2OMassBalanceData>
          </N2OFlueGasFlowMonitoringMethodData>
          <ConfirmationOfCO2EquivalentDeterminationMethod>true</ConfirmationOfCO2EquivalentDeterminationMethod>
        </N2OEmissionMonitoringData>
      </MonitoringPlanDataN2O>
    </InstallationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
