<?xml version="1.0" encoding="UTF-8"?>
<EUETSReport xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Annual emissions and tonne-kilometre report</SubmissionCode>
    <DocumentReference>AER-2010-0215</DocumentReference>
    <ParentDocumentReference>MP-2009-0215</ParentDocumentReference>
  </DocumentProperties>
  <ReportDetails>
    <ReportingYear>2010</ReportingYear>
    <TotalEmissionsDetails>
      <Pollutant>CO2</Pollutant>
      <TotalEmissions>24507</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <ReportContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <JobTitle>Flight operations manager</JobTitle>
      <Role>Monitoring coordinator</Role>
      <City>Lisboa</City>
      <Country>PT</Country>
      <Email>emissions@atlantic-air.example</Email>
    </ReportContact>
    <VerificationStatus>Verified with comments</VerificationStatus>
  </ReportDetails>
  <AviationEmissionsReportDetails>
    <DeviationsFromApprovedTKMP>false</DeviationsFromApprovedTKMP>
    <AircraftData>
      <AircraftTypeReference>A320</AircraftTypeReference>
      <AircraftRegistrationNumber>CS-XMA</AircraftRegistrationNumber>
      <AircraftOwner>Example Atlantic Air, S.A.</AircraftOwner>
    </AircraftData>
    <AircraftData>
      <AircraftTypeReference>A320</AircraftTypeReference>
      <AircraftRegistrationNumber>CS-XMB</AircraftRegistrationNumber>
      <AircraftOwner>Example Aircraft Leasing Ltd</AircraftOwner>
      <EndDate>2010-10-31</EndDate>
    </AircraftData>
    <AircraftData>
      <AircraftTypeReference>A320</AircraftTypeReference>
      <AircraftRegistrationNumber>CS-XMC</AircraftRegistrationNumber>
      <AircraftOwner>Example Aircraft Leasing Ltd</AircraftOwner>
      <StartingDate>2010-10-15</StartingDate>
    </AircraftData>
    <AircraftData>
      <AircraftTypeReference>AT72</AircraftTypeReference>
      <AircraftRegistrationNumber>CS-XMD</AircraftRegistrationNumber>
      <AircraftOwner>Example Atlantic Air, S.A.</AircraftOwner>
    </AircraftData>
    <TonneKilometreData>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LPPR</AerodromeTwo>
      <Distance>371</Distance>
      <TotalNumberOfFlightsPerAerodromePair>1440</TotalNumberOfFlightsPerAerodromePair>
      <TotalNumberOfPassengers>69120</TotalNumberOfPassengers>
      <TotalMassOfPassengersAndBagage>6912</TotalMassOfPassengersAndBagage>
      <TotalMassOfFreightAndMail>36</TotalMassOfFreightAndMail>
      <TotalPassengerKilometres>25643520</TotalPassengerKilometres>
      <TotalFreightAndMailKilometres>13356</TotalFreightAndMailKilometres>
      <TotalTonneKilometresPerAerodromePair>2577708</TotalTonneKilometresPerAerodromePair>
    </TonneKilometreData>
    <TonneKilometreData>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LPMA</AerodromeTwo>
      <Distance>1060</Distance>
      <TotalNumberOfFlightsPerAerodromePair>720</TotalNumberOfFlightsPerAerodromePair>
      <TotalNumberOfPassengers>97200</TotalNumberOfPassengers>
      <TotalMassOfPassengersAndBagage>9720</TotalMassOfPassengersAndBagage>
      <TotalMassOfFreightAndMail>540</TotalMassOfFreightAndMail>
      <TotalPassengerKilometres>103032000</TotalPassengerKilometres>
      <TotalFreightAndMailKilometres>572400</TotalFreightAndMailKilometres>
      <TotalTonneKilometresPerAerodromePair>10875600</TotalTonneKilometresPerAerodromePair>
    </TonneKilometreData>
    <TonneKilometreData>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LEMD</AerodromeTwo>
      <Distance>609</Distance>
      <TotalNumberOfFlightsPerAerodromePair>720</TotalNumberOfFlightsPerAerodromePair>
      <TotalNumberOfPassengers>86400</TotalNumberOfPassengers>
      <TotalMassOfPassengersAndBagage>8640</TotalMassOfPassengersAndBagage>
      <TotalMassOfFreightAndMail>180</TotalMassOfFreightAndMail>
      <TotalPassengerKilometres>52617600</TotalPassengerKilometres>
      <TotalFreightAndMailKilometres>109620</TotalFreightAndMailKilometres>
      <TotalTonneKilometresPerAerodromePair>5371380</TotalTonneKilometresPerAerodromePair>
    </TonneKilometreData>
    <TonneKilometreData>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>GVAC</AerodromeTwo>
      <Distance>2883</Distance>
      <TotalNumberOfFlightsPerAerodromePair>208</TotalNumberOfFlightsPerAerodromePair>
      <TotalNumberOfPassengers>29120</TotalNumberOfPassengers>
      <TotalMassOfPassengersAndBagage>2912</TotalMassOfPassengersAndBagage>
      <TotalMassOfFreightAndMail>260</TotalMassOfFreightAndMail>
      <TotalPassengerKilometres>83952960</TotalPassengerKilometres>
      <TotalFreightAndMailKilometres>749580</TotalFreightAndMailKilometres>
      <TotalTonneKilometresPerAerodromePair>9144876</TotalTonneKilometresPerAerodromePair>
    </TonneKilometreData>
    <DeviationsFromApprovedAEMP>false</DeviationsFromApprovedAEMP>
    <TotalNumberOfFlights>3088</TotalNumberOfFlights>
    <AviationTotalEmissionsData>
      <FuelsUsedData>
        <NameOfFuel>Jet Kerosine</NameOfFuel>
        <EmissionFactor>3.15</EmissionFactor>
        <EmissionFactorMetric>tCO2/t</EmissionFactorMetric>
        <FuelConsumption>7780</FuelConsumption>
        <CO2Emissions>24507</CO2Emissions>
      </FuelsUsedData>
      <FuelUsePerAircraftType>
        <NameOfFuel>Jet Kerosine</NameOfFuel>
        <AircraftTypeReference>A320</AircraftTypeReference>
        <AircraftTypeReference>AT72</AircraftTypeReference>
      </FuelUsePerAircraftType>
    </AviationTotalEmissionsData>
    <DataGaps>
      <ConfirmationSimplifiedApproachDataGaps>true</ConfirmationSimplifiedApproachDataGaps>
      <SimplifiedApproachAmountOfEmissions>25.2</SimplifiedApproachAmountOfEmissions>
    </DataGaps>
    <ConfirmationUseOfBiomass>false</ConfirmationUseOfBiomass>
    <AggregatedCO2DomesticFlights>
      <MSOfDepartureAndArrival>PT</MSOfDepartureAndArrival>
      <NameOfFuel>Jet Kerosine</NameOfFuel>
      <AggregatedCO2Emissions>11907</AggregatedCO2Emissions>
    </AggregatedCO2DomesticFlights>
    <AggregatedCO2MSDeparture>
      <MSOfDeparture>PT</MSOfDeparture>
      <CountryOfArrival>ES</CountryOfArrival>
      <NameOfFuel>Jet Kerosine</NameOfFuel>
      <AggregatedCO2Emissions>3024</AggregatedCO2Emissions>
    </AggregatedCO2MSDeparture>
    <AggregatedCO2MSDeparture>
      <MSOfDeparture>ES</MSOfDeparture>
      <CountryOfArrival>PT</CountryOfArrival>
      <NameOfFuel>Jet Kerosine</NameOfFuel>
      <AggregatedCO2Emissions>3150</AggregatedCO2Emissions>
    </AggregatedCO2MSDeparture>
    <AggregatedCO2MSDeparture>
      <MSOfDeparture>PT</MSOfDeparture>
      <CountryOfArrival>CV</CountryOfArrival>
      <NameOfFuel>Jet Kerosine</NameOfFuel>
      <AggregatedCO2Emissions>3276</AggregatedCO2Emissions>
    </AggregatedCO2MSDeparture>
    <AggregatedCO2MSArrival>
      <CountryOfDeparture>CV</CountryOfDeparture>
      <MSOfArrival>PT</MSOfArrival>
      <NameOfFuel>Jet Kerosine</NameOfFuel>
      <AggregatedCO2Emissions>3150</AggregatedCO2Emissions>
    </AggregatedCO2MSArrival>
    <AdditionalEmissionsDataPerAerodromePair>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LPPR</AerodromeTwo>
      <TotalNumberOfFlightsPerAerodromePair>1440</TotalNumberOfFlightsPerAerodromePair>
      <TotalEmissionsPerAerodromePair>2835</TotalEmissionsPerAerodromePair>
    </AdditionalEmissionsDataPerAerodromePair>
    <AdditionalEmissionsDataPerAerodromePair>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LPMA</AerodromeTwo>
      <TotalNumberOfFlightsPerAerodromePair>720</TotalNumberOfFlightsPerAerodromePair>
      <TotalEmissionsPerAerodromePair>9072</TotalEmissionsPerAerodromePair>
    </AdditionalEmissionsDataPerAerodromePair>
    <AdditionalEmissionsDataPerAerodromePair>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>LEMD</AerodromeTwo>
      <TotalNumberOfFlightsPerAerodromePair>720</TotalNumberOfFlightsPerAerodromePair>
      <TotalEmissionsPerAerodromePair>6174</TotalEmissionsPerAerodromePair>
    </AdditionalEmissionsDataPerAerodromePair>
    <AdditionalEmissionsDataPerAerodromePair>
      <AerodromeOne>LPPT</AerodromeOne>
      <AerodromeTwo>GVAC</AerodromeTwo>
      <TotalNumberOfFlightsPerAerodromePair>208</TotalNumberOfFlightsPerAerodromePair>
      <TotalEmissionsPerAerodromePair>6426</TotalEmissionsPerAerodromePair>
    </AdditionalEmissionsDataPerAerodromePair>
  </AviationEmissionsReportDetails>
  <VerificationInformation>
    <VerifierInformation>
      <Verifier>
        <FirstName>Firstname</FirstName>
        <LastName>Lastname</LastName>
        <JobTitle>Lead auditor</JobTitle>
        <Role>Lead verifier</Role>
        <City>Porto</City>
        <Country>PT</Country>
        <Email>audit@verification.example</Email>
      </Verifier>
      <VerificationOrganisation>
        <OrganisationName>Example Verification, Lda.</OrganisationName>
        <City>Porto</City>
        <Country>PT</Country>
        <Email>office@verification.example</Email>
      </VerificationOrganisation>
      <Responsibilities>Led the site visit and signed the opinion.</Responsibilities>
      <Qualification>
        <AreaOfQualification>Aviation</AreaOfQualification>
        <AccreditationCertificate>ACC-V-051</AccreditationCertificate>
        <QualificationValidityStartDate>2009-06-01</QualificationValidityStartDate>
        <QualificationValidityEndDate>2013-05-31</QualificationValidityEndDate>
        <NACECode>51.10</NACECode>
      </Qualification>
    </VerifierInformation>
    <VerificationDetails>
      <InstallationChecked>true</InstallationChecked>
      <Statement>With reasonable assurance, the report is free from material misstatement.</Statement>
      <BasisOfStatement>A visit to the head office, tests of the flight database and recalculation.</BasisOfStatement>
      <ScopeOfVerification>Emissions and tonne-kilometres of all flights under the monitoring plans in 2010.</ScopeOfVerification>
      <Non-conformatiesAndMisstatements>Fuel records for two Madeira flights were lost. Their 25.2 t of CO2 is estimated.</Non-conformatiesAndMisstatements>
      <Recommendations>Scan fuel slips on the day of the flight.</Recommendations>
      <VerificationAttachement>
        <AttachmentName>verification-opinion-2010.pdf</AttachmentName>
        <AttachmentType>application/pdf</AttachmentType>
        <AttachmentStatus>Final</AttachmentStatus>
      </VerificationAttachement>
    </VerificationDetails>
  </VerificationInformation>
</EUETSReport>
