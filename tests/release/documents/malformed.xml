<CBAMProducerDataPackage><Operator>
