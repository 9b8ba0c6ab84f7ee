"""Units, rounding and signs in the calculations."""

import decimal
from decimal import Decimal

import pytest
from carbonxml import ets

from tests.ets.documents import edited, findings


def value(text):
    number, unit = text.split()
    return ets.InputValue(data_value=Decimal(number), metric_of_measure=ets.MeasurementUnit(unit))


def burnt(consumption, rate, calorific=None, oxidation="1 fraction", biomass=None):
    inputs = ets.CombustionInputs(
        consumption=value(consumption),
        emission_factor=value(rate),
        net_calorific_value=calorific and value(calorific),
        oxidation_factor=value(oxidation),
        biomass=biomass and value(biomass),
    )
    return {"combustion": inputs}


def balanced(side, consumption, carbon, calorific=None):
    inputs = ets.MassBalanceInputs(
        consumption=value(consumption),
        carbon_content=value(carbon),
        net_calorific_value=calorific and value(calorific),
        mass_balance_element_reference=ets.MassBalanceElement(side),
    )
    return {"mass_balance": inputs}


def measured(concentration, volume, biogenic):
    inputs = ets.Co2CemsInputs(
        concentration_of_flue_gas=Decimal(concentration),
        volume_flow_rate=Decimal(volume),
        biogenic_co2=Decimal(biogenic),
    )
    return {"co2_cems": inputs}


def messages(inputs, emissions, unit="t"):
    report = ets.loads(edited("EUETSReport-minimal"))
    report.installation_emissions_report_details.emissions_report_co2_details = [
        ets.Co2Emissions(
            source_stream_reference="Fuel",
            emissions=Decimal(emissions),
            emission_metric=ets.EmissionUnit(unit),
            **inputs,
        )
    ]
    found = ets.validate(ets.dumps(report).encode()).findings
    return [finding.message for finding in found if finding.code != "ets.installation-total"]


@pytest.mark.parametrize(
    ("inputs", "tonnes"),
    [
        (burnt("25000 t", "56.1 tCO2/TJ", "48 GJ/t"), "67320"),
        (burnt("25000000 kg", "56.1 tCO2/TJ", "0.048 TJ/t"), "67320"),
        (burnt("1200 TJ", "56.1 tCO2/TJ"), "67320"),
        (burnt("1200000 GJ", "56.1 tCO2/TJ", "48 GJ/t"), "67320"),
        (burnt("30000 1000Nm3", "56.1 tCO2/TJ", "40 MJ/Nm3"), "67320"),
        (burnt("30000000 Nm3", "56.1 tCO2/TJ", "0.00004 TJ/Nm3"), "67320"),
        (burnt("30000 1000Nm3", "0.002 tCO2/Nm3"), "60000"),
        (burnt("500 m3", "74 tCO2/TJ", "36 GJ/m3"), "1332"),
        (burnt("500 m3", "2.66 tCO2/m3"), "1330"),
        (burnt("1000 t", "2.5 tCO2/t", oxidation="98 %", biomass="0.25 fraction"), "1837.5"),
        (balanced("Input", "1000 t", "0.75 tC/t"), "2748"),
        (balanced("Input", "1000 t", "15 tC/TJ", "50 GJ/t"), "2748"),
        (balanced("Input", "1500 1000Nm3", "0.0005 tC/Nm3"), "2748"),
        (balanced("Output", "1000 t", "0.75 tC/t"), "-2748"),
        (balanced("Export", "1000 t", "0.75 tC/t"), "-2748"),
        (balanced("Stock Changes", "1000 t", "0.75 tC/t"), "-2748"),
        (balanced("Stock Changes", "-1000 t", "0.75 tC/t"), "2748"),
        (measured("165", "408000000", "10"), "60588"),
    ],
)
def test_inputs_give_the_emissions(inputs, tonnes):
    assert messages(inputs, tonnes) == messages(inputs, tonnes + "e3", "kg") == []
    (message,) = messages(inputs, "7")
    assert f"give {tonnes} t" in message


@pytest.mark.parametrize(
    ("inputs", "accepted", "refused"),
    [
        (burnt("1000 t", "3.15 tCO2/t"), "3156", "3158"),
        (burnt("1000.0 t", "3.1500 tCO2/t"), "3150.2", "3150.3"),
        (burnt("1000 t", "3.15 tCO2/t", oxidation="1.0 fraction"), "3144", "3140"),
        (burnt("1000 t", "3.15 tCO2/t", biomass="0 fraction"), "3144", "3140"),
        (burnt("1000 t", "3.15 tCO2/t", biomass="1 fraction"), "0", "1"),
        (burnt("1000 t", "1 tCO2/t"), "1010", "1012"),
        (burnt("1 TJ", "56.1 tCO2/TJ"), "58", "60"),
        (burnt("0 TJ", "56.1 tCO2/TJ"), "0", "1"),
        (burnt("0.1 t", "3.15 tCO2/t"), "0", "0.0"),
    ],
)
def test_rounding_is_allowed_for_and_no_more(inputs, accepted, refused):
    assert messages(inputs, accepted) == []
    assert len(messages(inputs, refused)) == 1


@pytest.mark.parametrize(
    ("gas", "figure", "unit"), [(1, "55520000", "kg"), (2, "84000", "kg"), (2, "26040", "tCO2e")]
)
def test_a_total_can_be_in_another_unit(gas, figure, unit):
    changes = {f"TotalEmissionsDetails[{gas}]/EmissionMetric": unit}
    (finding,) = findings("EUETSReport-complete", changes)
    assert f"{figure} {unit}" in finding.message
    changes[f"TotalEmissionsDetails[{gas}]/TotalEmissions"] = figure
    assert findings("EUETSReport-complete", changes) == ()


def test_an_aviation_factor_can_be_per_terajoule_and_a_fuel_part_biomass():
    changes = {
        "EmissionFactor": "71.5",
        "EmissionFactorMetric": "<NetCalorificValue>44.1</NetCalorificValue>"
        "<BiomassContent>50</BiomassContent>",
        "FuelsUsedData/EmissionFactorMetric": "tCO2/TJ",
    }
    (finding,) = findings("EUETSReport-aircraft-operator", changes)
    assert "give 12265.754 t" in finding.message


def test_the_callers_decimal_context_changes_nothing():
    changes = {"Emissions": "428652.123456"}
    expected = findings("EUETSReport-combustion-plant", changes)
    assert len(expected) == 2
    traps = [decimal.Inexact, decimal.Rounded, decimal.Overflow]
    with decimal.localcontext(decimal.Context(prec=1, Emax=1, traps=traps)):
        assert findings("EUETSReport-combustion-plant", changes) == expected
        assert findings("EUETSReport-aircraft-operator") == ()
        assert findings("EUETSReport-complete") == findings("EUETSRequest-complete") == ()
