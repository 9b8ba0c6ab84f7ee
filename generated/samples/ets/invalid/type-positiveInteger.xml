<?xml version="1.0" encoding="UTF-8"?>
<EUETSReport xmlns="urn:carbonxml:ets:1">
  <DocumentProperties>
    <Version>1</Version>
    <Revision>0</Revision>
    <SubmissionCode>Annual emissions report</SubmissionCode>
    <DocumentReference>AER-2011-0042</DocumentReference>
    <ParentDocumentReference>MP-2010-0042</ParentDocumentReference>
  </DocumentProperties>
  <ReportDetails>
    <ReportingYear>2011</ReportingYear>
    <TotalEmissionsDetails>
      <Pollutant>CO2</Pollutant>
      <TotalEmissions>67320</TotalEmissions>
      <EmissionMetric>t</EmissionMetric>
    </TotalEmissionsDetails>
    <ReportContact>
      <FirstName>Firstname</FirstName>
      <LastName>Lastname</LastName>
      <City>Rotterdam</City>
      <Country>NL</Country>
    </ReportContact>
    <VerificationStatus>Not yet verified</VerificationStatus>
  </ReportDetails>
  <AviationEmissionsReportDetails>
    <AircraftData>
      <AircraftTypeReference>A320</AircraftTypeReference>
      <AircraftRegistrationNumber>PH-XMA</AircraftRegistrationNumber>
      <AircraftOwner>Example Aircraft Leasing Ltd</AircraftOwner>
    </AircraftData>
    <TonneKilometreData>
      <AerodromeOne>EHAM</AerodromeOne>
      <AerodromeTwo>LEMD</AerodromeTwo>
      <Distance>1554</Distance>
      <TotalNumberOfFlightsPerAerodromePair>0</TotalNumberOfFlightsPerAerodromePair>
      <TotalNumberOfPassengers>56000</TotalNumberOfPassengers>
      <TotalMassOfPassengersAndBagage>5600</TotalMassOfPassengersAndBagage>
      <TotalMassOfFreightAndMail>200</TotalMassOfFreightAndMail>
      <TotalPassengerKilometres>87024000</TotalPassengerKilometres>
      <TotalFreightAndMailKilometres>310800</TotalFreightAndMailKilometres>
      <TotalTonneKilometresPerAerodromePair>9013200</TotalTonneKilometresPerAerodromePair>
    </TonneKilometreData>
    <TotalNumberOfFlights>600</TotalNumberOfFlights>
  </AviationEmissionsReportDetails>
</EUETSReport>
