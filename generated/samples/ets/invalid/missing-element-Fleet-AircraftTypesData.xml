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
        <EmissionSourcesData/>
      </AviationDescriptionData>
    </AviationOperationDetails>
  </OperationsDetails>
</EUETSRequest>
