<?xml version="1.0" encoding="UTF-8"?>
<Order xmlns="urn:shop:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" form="A">
  <Buyer>Tea House</Buyer>
  <Day>2026-04-03</Day>
  <Due xsi:nil="true"/>
  <Urgent/>
  <Payment xsi:type="Loan" months="3">
    <Account>=SUM(A1:A2)</Account>
  </Payment>
  <Boxes>
    <Box mark="north">
      <Line taxed="false">
        <Note> two spaces </Note>
        <Grade>01</Grade>
        <Price>1.500</Price>
        <Pieces>12</Pieces>
        <Tariff>090210</Tariff>
        <Tag>green</Tag>
        <Tag>loose</Tag>
      </Line>
      <Line>
        <Note/>
        <Grade>02</Grade>
        <Price>0.12345678901234567</Price>
      </Line>
    </Box>
    <Box mark="south">
      <Line>
        <Grade>01</Grade>
        <Price>4</Price>
      </Line>
    </Box>
  </Boxes>
  <Visit>Monday</Visit>
  <Call>(empty)</Call>
  <Visit>Friday</Visit>
  <Total>5.62345678901234567</Total>
</Order>
