"""Small CBAM documents for tests, built through the public classes."""

from decimal import Decimal
from itertools import count

from carbonxml import cbam
from lxml import etree
from xsdata.models.datatype import XmlDate, XmlPeriod

ROOT = "/CBAMProducerDataPackage"
_numbers = count(1)


def product(quantity="1000.00", direct="1.850", indirect="0.172", precursor=None, unit="t"):
    electricity = unit == "MWh"
    per = cbam.SpecificEmissionsUnit("tCO2e/MWh" if electricity else "tCO2e/t")

    def figure(value):
        return cbam.SpecificEmissions(value=Decimal(value), unit=per)

    actual, code = cbam.DeterminationType.ACTUAL, "27160000" if electricity else "72083900"
    return cbam.Product(
        product_id=f"P{next(_numbers)}",
        description=cbam.NonRegulatoryText(value="Goods"),
        category=cbam.Category(value=cbam.CategoryCode("electricity" if electricity else "steel")),
        commodity_code=cbam.CommodityCode(
            cn_code=cbam.CnCode(value=code), hs_code=cbam.HsCode(value=code[:6])
        ),
        production=cbam.Production(
            quantity_type=cbam.QuantityType.EU_EXPORT,
            quantity=Decimal(quantity),
            measurement_unit=cbam.MeasurementUnit(unit),
        ),
        embedded_emissions=cbam.EmbeddedEmissions(
            direct_emissions=cbam.DirectEmissions(
                determination_type=actual, specific_emissions=figure(direct)
            ),
            indirect_emissions=cbam.IndirectEmissions(
                determination_type=actual, specific_emissions=figure(indirect)
            ),
            precursor_emissions=precursor
            and cbam.PrecursorEmissions(specific_emissions=figure(precursor)),
        ),
    )


def draft(*installations):
    """Not yet completed. Each argument is the list of one installation's products."""
    sites = [
        cbam.Installation(
            installation_id=f"I{number}",
            installation_name="Mill",
            address=cbam.Address(country="BR"),
            products=cbam.Products(product=products),
        )
        for number, products in enumerate(installations or [[product()]], 1)
    ]
    return cbam.CbamProducerDataPackage(
        version="2.0",
        schema_version="2.0.0",
        dataset_identification=cbam.DatasetIdentification(
            dataset_id="7c1f4b9e-52d3-4a86-9e07-b3d8a61c25f4",
            version="1.0",
            generation_date=XmlDate(2026, 4, 2),
        ),
        reporting_period=cbam.ReportingPeriod(
            year=XmlPeriod("2026"), quarter=1, period_id="2026-Q1"
        ),
        operator=cbam.Operator(
            operator_id="TAX-ID", operator_name="Fictional", address=cbam.Address(country="BR")
        ),
        installations=cbam.Installations(installation=sites),
    )


def edited(package, edits):
    """The completed document as XML. An edit sets the first match of a path; None drops it."""
    root = etree.fromstring(cbam.dumps(cbam.complete(package)).encode())
    for path, value in edits.items():
        path, _, attribute = path.partition("/@")
        node = root.find(f".//{path}", root.nsmap)
        if attribute:
            node.set(attribute, value)
        elif value is None:
            node.getparent().remove(node)
        else:
            node.text = value
    return etree.tostring(root)


def findings(edits, package=None):
    return cbam.validate(edited(package or draft(), edits)).findings


def codes(edits, package=None):
    return [finding.code for finding in findings(edits, package)]
