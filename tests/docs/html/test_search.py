"""The wanted field is among the first three results."""

from functools import cache

import pytest

from tests.docs.html.bank import bank
from tests.docs.html.searching import finds, first_three, open_search, results

PRODUCT = "/CBAMProducerDataPackage/Installations/Installation/Products/Product"
FINDING = f"q1.xml:61: error value.type Write a number. (at {PRODUCT}[2]/Production/Quantity)"
#: The page that the search is opened on, the query, and the last steps of the wanted field.
QUERIES = [
    # Paths
    ("en/cbam", f"{PRODUCT}/Production/Quantity", "Production/Quantity"),
    ("en/cbam", f"{PRODUCT}[2]/@index", "Product/@index"),
    ("en/cbam", FINDING, "Production/Quantity"),
    ("en/cbam", "Address.Country", "Operator/Address/Country"),
    ("en/cbam", "Address.Country", "Installation/Address/Country"),
    ("en/cbam", "Installation[1]/Address/Country", "Installation/Address/Country"),
    (
        "en/cbam",
        "DirectEmissions/SpecificEmissions/Value",
        "DirectEmissions/SpecificEmissions/Value",
    ),
    ("en/cbam", "indirect_emissions.specific_emissions", "IndirectEmissions/SpecificEmissions"),
    ("en/cbam", "operator/address/cou", "Operator/Address/Country"),
    ("en/cbam", "Combustion/Consumption/DataValue", "Combustion/Consumption/DataValue"),
    ("bank", "/Transfer/Payee/Agent/Agent/Agent/@id", "Transfer/Payee/Agent/Agent/Agent/@id"),
    ("bank", "Payee.Branch", "Payee/Branch"),
    ("bank", "Witness/Address/Town", "Witness/Address/Town"),
    ("bank", "Transfer.REF.1", "Transfer/REF.1"),
    ("bank", "/Transfer/Maze" + "/Right/Left" * 15 + "/Treasure", "Right/Left/Treasure"),
    ("bank", "/soap:Envelope/soap:Body/t:Transfer/t:Payee/t:Account", "Payee/Account"),
    ("bank", "/Transfer", "Transfer"),
    # Labels
    ("pt/cbam", "emissões diretas", "EmbeddedEmissions/DirectEmissions"),
    ("pt/cbam", "emissão direta", "EmbeddedEmissions/DirectEmissions"),
    ("pt/cbam", "emissoes diretas", "EmbeddedEmissions/DirectEmissions"),
    ("pt/cbam", "EMISSAO INDIRETA", "EmbeddedEmissions/IndirectEmissions"),
    ("pt/cbam", "código NC", "CnCode"),
    ("pt/cbam", "codigos nc", "CnCode"),
    ("pt/cbam", "quantidade", "Production/Quantity"),
    ("pt/cbam", "quantidades", "Production/Quantity"),
    ("pt/cbam", "países", "Address/Country"),
    ("pt/cbam", "operadores", "CBAMProducerDataPackage/Operator"),
    ("pt/cbam", "quantid", "Production/Quantity"),
    ("pt/ets", "fatores de oxidação", "OxidationFactor"),
    ("en/cbam", "direct emission", "EmbeddedEmissions/DirectEmissions"),
    ("en/cbam", "countries", "Address/Country"),
    ("bank", "postal addresses", "Party/Address"),
    # Names, with a letter missing, added, wrong or swapped
    ("en/cbam", "CnCode", "CnCode"),
    ("en/cbam", "<OperatorName>", "OperatorName"),
    ("en/cbam", "DirectEmisions", "EmbeddedEmissions/DirectEmissions"),
    ("en/cbam", "Quantitty", "Production/Quantity"),
    ("en/cbam", "InstalationId", "InstallationId"),
    ("en/cbam", "Quartar", "Quarter"),
    ("en/cbam", "Cuontry", "Address/Country"),
    ("en/cbam", "Yaer", "Year"),
    ("en/cbam", "Cit", "Address/City"),
    ("pt/cbam", "MesurementUnit", "MeasurementUnit"),
    ("bank", "REF.2", "REF.1"),
]


@pytest.fixture(scope="module")
def site_files():
    return bank().files


@pytest.fixture(scope="module")
def search_at(browser, addresses, our_site):
    @cache
    def opened(place):
        page = browser.new_page()
        if place == "bank":
            page.goto(addresses["file"] + "en/index.html")
        else:
            page.goto((our_site / place / "index.html").as_uri())
        return open_search(page)

    return opened


@pytest.mark.parametrize(("place", "query", "wanted"), QUERIES)
def test_the_wanted_field_is_among_the_first_three(search_at, place, query, wanted):
    assert finds(search_at(place), query, wanted), first_three(search_at(place), query)


def test_a_word_is_not_found_inside_other_words(search_at):
    found = [one["text"].lower() for one in results(search_at("pt/cbam"), "aço")]
    assert 0 < len(found) < 40
    assert all("aço" in text for text in found)


def test_a_path_that_the_schema_lacks_finds_no_field(search_at):
    assert results(search_at("bank"), "Payee/Treasure") == []


def test_a_result_leads_to_its_path(visit):
    page = open_search(visit("en/index.html"))
    results(page, "Payee.Address.Town")
    page.keyboard.press("Enter")
    page.wait_for_url("**/type.address.html?path=/Transfer/Payee/Address#Town")
