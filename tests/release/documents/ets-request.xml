<?xml version="1.0" encoding="UTF-8"?>
<EUETSRequest xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Update monitoring plan</SubmissionCode>
    <DocumentReference>MP-2010-0107</DocumentReference>
    <ParentDocumentReference>MP-2007-0031</ParentDocumentReference>
  </DocumentProperties>
  <OperatorDetails>
    <OperatorID>DK-OP-00107</OperatorID>
    <Organisation>
      <OrganisationName>Example Heat and Power A/S</OrganisationName>
      <StreetAddress1>Eksempelvej 1</StreetAddress1>
      <PostCode>9999</PostCode>
      <City>Eksempelby</City>
      <Country>DK</Country>
      <Email>office@heat-and-power.example</Email>
      <WebAddress>https://heat-and-power.example</WebAddress>
    </Organisation>
    <OperatorContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <JobTitle>Environmental manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <City>Eksempelby</City>
      <Country>DK</Country>
      <Email>emissions@heat-and-power.example</Email>
    </OperatorContact>
  </OperatorDetails>
  <PermitDetails>
    <ETSPermitNumber>DK-ETS-2008-0107</ETSPermitNumber>
    <PermitHolderName>Example Heat and Power A/S</PermitHolderName>
    <CompetentAuthority>
      <OrganisationName>Example Emissions Authority</OrganisationName>
      <City>København</City>
      <Country>DK</Country>
      <Email>permits@authority.example</Email>
    </CompetentAuthority>
    <CountryCode>DK</CountryCode>
    <ValidityStart>2008-01-01</ValidityStart>
    <ValidityEnd>2012-12-31</ValidityEnd>
    <PermitType>ETS permit</PermitType>
    <ChangesComment>Wood chips are burnt with the coal in the main boiler from January 2011.</ChangesComment>
  </PermitDetails>
  <OperationsDetails>
    <InstallationOperationDetails>
      <InstallationDescription>
        <InstallationAddress>Eksempelvej 1, 9999 Eksempelby</InstallationAddress>
        <InstallationLocation>
          <InstallationLatitude>56.5</InstallationLatitude>
          <InstallationLongitude>10.2</InstallationLongitude>
        </InstallationLocation>
        <InstallationID>DK-000907</InstallationID>
        <Annex1ActivityData>
          <Annex1ActivityDescription>Burning fuel for district heat and electricity, with a rated thermal input above 20 MW</Annex1ActivityDescription>
        </Annex1ActivityData>
        <InstallationClassification>
          <SystemCode>NACE</SystemCode>
          <Code>35.11</Code>
        </InstallationClassification>
        <InstallationStatus>
          <StartDate>1994-10-01</StartDate>
          <Status>Continuous operation</Status>
          <StatusDescription>The main boiler stops for maintenance in July.</StatusDescription>
        </InstallationStatus>
        <InstallationUnit>
          <InstallationUnitName>Main boiler</InstallationUnitName>
          <InstallationUnitIdentification>K-1</InstallationUnitIdentification>
          <InstallationUnitType>Fluidised bed boiler</InstallationUnitType>
          <CRFCode>1.A.1.a</CRFCode>
          <TypeOfUsage>Combustion</TypeOfUsage>
          <InstallationUnitPower>240</InstallationUnitPower>
          <InstallationUnitPowerMetric>MWth</InstallationUnitPowerMetric>
          <EstimatedYearlyHoursInOperation>6800</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
        </InstallationUnit>
        <InstallationUnit>
          <InstallationUnitName>Gas turbine</InstallationUnitName>
          <InstallationUnitIdentification>GT-1</InstallationUnitIdentification>
          <InstallationUnitType>Gas turbine with heat recovery</InstallationUnitType>
          <CRFCode>1.A.1.a</CRFCode>
          <TypeOfUsage>Combustion</TypeOfUsage>
          <InstallationUnitPower>120</InstallationUnitPower>
          <InstallationUnitPowerMetric>MWth</InstallationUnitPowerMetric>
          <EstimatedYearlyHoursInOperation>4200</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
        </InstallationUnit>
        <InstallationUnit>
          <InstallationUnitName>Standby boiler</InstallationUnitName>
          <InstallationUnitIdentification>K-2</InstallationUnitIdentification>
          <InstallationUnitType>Hot water boiler</InstallationUnitType>
          <CRFCode>1.A.1.a</CRFCode>
          <TypeOfUsage>Combustion</TypeOfUsage>
          <InstallationUnitPower>25</InstallationUnitPower>
          <InstallationUnitPowerMetric>MWth</InstallationUnitPowerMetric>
          <EstimatedYearlyHoursInOperation>250</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
        </InstallationUnit>
        <InstallationUnit>
          <InstallationUnitName>Scrubber</InstallationUnitName>
          <InstallationUnitIdentification>FGD-1</InstallationUnitIdentification>
          <InstallationUnitType>Wet flue gas desulphuriser</InstallationUnitType>
          <CRFCode>2.A.3</CRFCode>
          <TypeOfUsage>Process</TypeOfUsage>
          <EstimatedYearlyHoursInOperation>6800</EstimatedYearlyHoursInOperation>
          <ETSOrNonETSData>
            <ETSPollutant>CO2</ETSPollutant>
            <ETSOrNonETS>true</ETSOrNonETS>
          </ETSOrNonETSData>
        </InstallationUnit>
        <SourceStreamData>
          <SourceStreamName>Hard coal</SourceStreamName>
          <SourceStreamOrigin>Imported by ship</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Fuel</TradedStandardCode>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamName>Natural gas</SourceStreamName>
          <SourceStreamOrigin>National gas grid</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Fuel</TradedStandardCode>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamName>Wood chips</SourceStreamName>
          <SourceStreamOrigin>Forest thinnings from the region</SourceStreamOrigin>
          <BioMassFraction>100</BioMassFraction>
          <TradedStandardCode>Commercially Traded Fuel</TradedStandardCode>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamName>Gas oil</SourceStreamName>
          <SourceStreamOrigin>Delivered by road tanker</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercial Standard Fuel</TradedStandardCode>
        </SourceStreamData>
        <SourceStreamData>
          <SourceStreamName>Limestone</SourceStreamName>
          <SourceStreamOrigin>Bought from a quarry</SourceStreamOrigin>
          <BioMassFraction>0</BioMassFraction>
          <TradedStandardCode>Commercially Traded Material</TradedStandardCode>
        </SourceStreamData>
        <CO2TransferPoint>
          <CO2TransferPointName>Carbonate plant duct</CO2TransferPointName>
          <CO2TransferPointInstallationUnitReference>Scrubber</CO2TransferPointInstallationUnitReference>
          <CO2SendingPoint>true</CO2SendingPoint>
        </CO2TransferPoint>
        <MeasurementInstrument>
          <MeasurementInstrumentName>Coal belt weigher</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>WQ-101</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Belt weigher</TypeOfMeasurementInstrument>
          <Location>Conveyor to the boiler bunkers</Location>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.0 % over a year.</UncertaintyAssessment>
          </MeasurementInstrumentUncertainty>
          <SamplingAnalysisReference>Coal sampling</SamplingAnalysisReference>
        </MeasurementInstrument>
        <MeasurementInstrument>
          <MeasurementInstrumentName>Gas metering station</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>FQ-201</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Turbine meter with gas chromatograph</TypeOfMeasurementInstrument>
          <Location>Gas inlet at the site fence</Location>
          <GasAnalyser>true</GasAnalyser>
          <OnlineGasAnalyser>
            <MeetsRequirementsEvidence>Within the scope of the site's ISO 9001 certificate.</MeetsRequirementsEvidence>
            <CalibrationServicesAccreditation>true</CalibrationServicesAccreditation>
          </OnlineGasAnalyser>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.1 % over a year.</UncertaintyAssessment>
          </MeasurementInstrumentUncertainty>
        </MeasurementInstrument>
        <MeasurementInstrument>
          <MeasurementInstrumentName>Weighbridge</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>WQ-001</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Weighbridge</TypeOfMeasurementInstrument>
          <Location>Main gate</Location>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±0.5 % for each load.</UncertaintyAssessment>
          </MeasurementInstrumentUncertainty>
        </MeasurementInstrument>
        <MeasurementInstrument>
          <MeasurementInstrumentName>CO2 export meter</MeasurementInstrumentName>
          <MeasurementInstrumentIdentification>FQ-401</MeasurementInstrumentIdentification>
          <TypeOfMeasurementInstrument>Ultrasonic flow meter with CO2 analyser</TypeOfMeasurementInstrument>
          <Location>Duct to the carbonate plant</Location>
          <MeasurementInstrumentCalibration>Once a year, against a traceable reference.</MeasurementInstrumentCalibration>
          <MeasurementInstrumentUncertainty>
            <UncertaintyAssessment>±1.4 % over a year.</UncertaintyAssessment>
          </MeasurementInstrumentUncertainty>
        </MeasurementInstrument>
        <ConnectionPoints>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Main boiler</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Hard coal</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Coal belt weigher</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Main stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Main boiler</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Wood chips</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Weighbridge</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Main stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Gas turbine</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Natural gas</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Gas metering station</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Turbine stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Main boiler</ConnectionPointInstallationUnitReference>
            <ConnectionPointInstallationUnitReference>Standby boiler</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Gas oil</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Weighbridge</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Main stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
          <ConnectionPoint>
            <ConnectionPointInstallationUnitReference>Scrubber</ConnectionPointInstallationUnitReference>
            <ConnectionPointSourceStreamReference>Limestone</ConnectionPointSourceStreamReference>
            <ConnectionPointMeasurementInstrumentReference>Weighbridge</ConnectionPointMeasurementInstrumentReference>
            <ConnectionPointStackEmissionReference>Main stack</ConnectionPointStackEmissionReference>
          </ConnectionPoint>
        </ConnectionPoints>
        <StackEmissions>
          <StackEmissionsName>Main stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Main boiler</StackEmissionsInstallationUnitReferences>
          <StackEmissionsInstallationUnitReferences>Standby boiler</StackEmissionsInstallationUnitReferences>
          <StackEmissionsInstallationUnitReferences>Scrubber</StackEmissionsInstallationUnitReferences>
          <StackEmissionsSourceStreamReference>Hard coal</StackEmissionsSourceStreamReference>
          <StackEmissionsSourceStreamReference>Wood chips</StackEmissionsSourceStreamReference>
          <StackEmissionsSourceStreamReference>Gas oil</StackEmissionsSourceStreamReference>
          <StackEmissionsSourceStreamReference>Limestone</StackEmissionsSourceStreamReference>
        </StackEmissions>
        <StackEmissions>
          <StackEmissionsName>Turbine stack</StackEmissionsName>
          <StackEmissionsInstallationUnitReferences>Gas turbine</StackEmissionsInstallationUnitReferences>
          <StackEmissionsSourceStreamReference>Natural gas</StackEmissionsSourceStreamReference>
        </StackEmissions>
      </InstallationDescription>
      <MonitoringPlanDataCO2>
        <InstallationEmittingCategory>C</InstallationEmittingCategory>
        <CO2TotalEmissionsEstimate>523500</CO2TotalEmissionsEstimate>
        <CalculatedCombustion>
          <Schedule1Activity>Combustion</Schedule1Activity>
          <RelativeSize>Major</RelativeSize>
          <SourceStreamReference>Hard coal</SourceStreamReference>
          <SourceStreamEmissionsEstimate>425000</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>4</RequiredTier>
            <AppliedTier>4</AppliedTier>
            <MeasurementInstrumentReference>Coal belt weigher</MeasurementInstrumentReference>
            <DerivationMethod>Belt weigher totals, checked against deliveries and stock.</DerivationMethod>
          </Consumption>
          <OxidationFactor>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <DerivationMethod>From the carbon left in the ash.</DerivationMethod>
          </OxidationFactor>
          <CaloricHeatingValue>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>3</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <DerivationMethod>Laboratory analysis of weekly samples.</DerivationMethod>
          </CaloricHeatingValue>
          <EmissionFactor>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>3</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <DerivationMethod>From the carbon content of the same samples.</DerivationMethod>
          </EmissionFactor>
          <Formula>fuel x net calorific value x emission factor x oxidation factor</Formula>
          <Example>180000 t x 0.0252 TJ/t x 94.5 tCO2/TJ x 0.99 = 424365.48 t CO2</Example>
        </CalculatedCombustion>
        <CalculatedCombustion>
          <Schedule1Activity>Combustion</Schedule1Activity>
          <RelativeSize>Major</RelativeSize>
          <SourceStreamReference>Natural gas</SourceStreamReference>
          <SourceStreamEmissionsEstimate>95000</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>4</RequiredTier>
            <AppliedTier>4</AppliedTier>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>Meter readings, checked against invoices.</DerivationMethod>
          </Consumption>
          <OxidationFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>Taken as 1.</DerivationMethod>
          </OxidationFactor>
          <CaloricHeatingValue>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>3</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>From the measured gas composition.</DerivationMethod>
          </CaloricHeatingValue>
          <EmissionFactor>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>3</RequiredTier>
            <AppliedTier>3</AppliedTier>
            <MeasurementInstrumentReference>Gas metering station</MeasurementInstrumentReference>
            <DerivationMethod>From the measured gas composition.</DerivationMethod>
          </EmissionFactor>
        </CalculatedCombustion>
        <CalculatedCombustion>
          <Schedule1Activity>Combustion</Schedule1Activity>
          <RelativeSize>De Minimis</RelativeSize>
          <SourceStreamReference>Wood chips</SourceStreamReference>
          <SourceStreamEmissionsEstimate>0</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <MeasurementInstrumentReference>Weighbridge</MeasurementInstrumentReference>
            <DerivationMethod>Loads weighed at the gate, corrected for stock.</DerivationMethod>
          </Consumption>
          <OxidationFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>Taken as 1.</DerivationMethod>
          </OxidationFactor>
          <CaloricHeatingValue>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <DerivationMethod>From the national list of standard factors.</DerivationMethod>
          </CaloricHeatingValue>
          <EmissionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>International default for wood.</DerivationMethod>
          </EmissionFactor>
          <Biomass>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>No tier</AppliedTier>
            <DerivationMethod>Untreated wood is pure biomass.</DerivationMethod>
          </Biomass>
        </CalculatedCombustion>
        <CalculatedCombustion>
          <Schedule1Activity>Combustion</Schedule1Activity>
          <RelativeSize>De Minimis</RelativeSize>
          <SourceStreamReference>Gas oil</SourceStreamReference>
          <SourceStreamEmissionsEstimate>1300</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>2</AppliedTier>
            <MeasurementInstrumentReference>Weighbridge</MeasurementInstrumentReference>
            <DerivationMethod>Loads weighed at the gate, corrected for stock.</DerivationMethod>
          </Consumption>
          <OxidationFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>Taken as 1.</DerivationMethod>
          </OxidationFactor>
          <CaloricHeatingValue>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <DerivationMethod>From the national list of standard factors.</DerivationMethod>
          </CaloricHeatingValue>
          <EmissionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>No tier</RequiredTier>
            <AppliedTier>2a</AppliedTier>
            <DerivationMethod>From the national list of standard factors.</DerivationMethod>
          </EmissionFactor>
        </CalculatedCombustion>
        <CalculatedProcess>
          <Schedule1Activity>Flue gas scrubbing</Schedule1Activity>
          <RelativeSize>Minor</RelativeSize>
          <SourceStreamReference>Limestone</SourceStreamReference>
          <SourceStreamEmissionsEstimate>2200</SourceStreamEmissionsEstimate>
          <Consumption>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <MeasurementInstrumentReference>Weighbridge</MeasurementInstrumentReference>
            <DerivationMethod>Loads weighed at the gate, corrected for stock.</DerivationMethod>
          </Consumption>
          <EmissionFactor>
            <StandardFactor>true</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>Stoichiometric ratio for calcium carbonate.</DerivationMethod>
          </EmissionFactor>
          <Composition>
            <StandardFactor>false</StandardFactor>
            <RequiredTier>1</RequiredTier>
            <AppliedTier>1</AppliedTier>
            <DerivationMethod>Carbonate content on the supplier's certificates.</DerivationMethod>
          </Composition>
        </CalculatedProcess>
        <TransferredCO2>
          <TransferredCO2Name>CO2 for precipitated carbonate</TransferredCO2Name>
          <MeasurementInstrumentReference>CO2 export meter</MeasurementInstrumentReference>
          <Origin>Flue gas after the scrubber</Origin>
          <Destination>Example Paper Fillers ApS</Destination>
          <Inherent>false</Inherent>
          <PurposeOfTransfer>Bound as precipitated calcium carbonate for paper.</PurposeOfTransfer>
          <CalculationMethod>Direct measurement</CalculationMethod>
          <Uncertainty>1.4</Uncertainty>
          <BiomassAttributionmethods>The wood chips' share of the main stack's CO2, rounded up, is not deducted.</BiomassAttributionmethods>
          <EUETSSystem>false</EUETSSystem>
          <DestinationCountry>DK</DestinationCountry>
        </TransferredCO2>
      </MonitoringPlanDataCO2>
    </InstallationOperationDetails>
  </OperationsDetails>
  <QualityManagement>
    <Procedures>
      <ManagementSystems>
        <QMSStandardCompliance>ISO 14001</QMSStandardCompliance>
        <QMSPartForEUETS>Chapter 7 of the environmental manual</QMSPartForEUETS>
      </ManagementSystems>
      <ManagementSystems>
        <QMSStandardCompliance>ISO 9001</QMSStandardCompliance>
      </ManagementSystems>
      <InternalDataProcedures>
        <GetMeasurementData>The shift supervisor confirms the meter and weigher totals each day.</GetMeasurementData>
        <ProcessToDetermineEmission>The environment department calculates emissions each month and finance checks them.</ProcessToDetermineEmission>
        <ProcessToReportEmission>Drafted in January, verified in February and signed by the plant director.</ProcessToReportEmission>
      </InternalDataProcedures>
    </Procedures>
    <QualityAssurance>
      <QAAndControlOverviewSummary>The instrument workshop calibrates all meters to a schedule and logs every fault.</QAAndControlOverviewSummary>
      <SamplingAnalysis>
        <SamplingProcedure>Coal sampling</SamplingProcedure>
        <SamplingStandard>ISO 13909</SamplingStandard>
        <SamplingFrequency>Every hour, combined each week</SamplingFrequency>
        <AnalysisProcedure>Calorific value by bomb calorimeter and carbon by elemental analysis.</AnalysisProcedure>
        <AnalysisStandard>ISO 1928</AnalysisStandard>
        <AnalysisFrequency>Weekly</AnalysisFrequency>
      </SamplingAnalysis>
      <LaboratoryData>
        <LaboratoryName>Example Fuel Laboratory ApS</LaboratoryName>
        <LaboratoryAccreditation>true</LaboratoryAccreditation>
        <AnalyticalProcedures>Calorific value and carbon content of coal, and carbon in ash.</AnalyticalProcedures>
      </LaboratoryData>
    </QualityAssurance>
    <QualityControl>
      <QAAndControlAnnualPlanSummary>Meters are calibrated in July and data is checked each quarter.</QAAndControlAnnualPlanSummary>
      <DocumentManagementProcedureSummary>The quality department approves and numbers every version.</DocumentManagementProcedureSummary>
      <ProcedureToRegisterRecordsSummary>Filed by year and source stream, and kept for ten years.</ProcedureToRegisterRecordsSummary>
      <QCSystemRiskAssessmentOverviewSummary>An internal audit and a review of risks take place each autumn.</QCSystemRiskAssessmentOverviewSummary>
    </QualityControl>
    <Responsibilities>
      <MainResponsibilitiesRolesOverviewSummary>Operations measures, the environment department reports and the plant director signs.</MainResponsibilitiesRolesOverviewSummary>
    </Responsibilities>
  </QualityManagement>
</EUETSRequest>
