<?xml version="1.0" encoding="UTF-8"?>
<Order xmlns="urn:example:nursery" reference="N-0042">
  <Cstmr>Horta &amp; Pomar São João</Cstmr>
  <DeliverOn>2026-04-06</DeliverOn>
  <Tray>
    <Count>6</Count>
    <Light>HALF SHADE</Light>
    <Price currency="BRL">4.50</Price>
  </Tray>
  <Tray>
    <Count>9</Count>
    <Light>half-shade</Light>
  </Tray>
  <Total>15</Total>
</Order>
