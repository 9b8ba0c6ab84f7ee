"""What a CBAM Producer Data Package must get right beyond its XSD."""

from ._dates import (
    deadline_follows_the_period,
    final_after_the_period,
    final_products_are_calculated,
    generated_near_the_period,
    year_is_under_cbam,
)
from ._electricity import (
    factor_has_a_unit,
    factor_has_its_scale,
    factor_is_in_range,
    zero_factor_gives_no_emissions,
)
from ._identity import (
    identifiers_look_different,
    names_are_given,
    versions_are_this_formats,
)
from ._intensities import (
    emissions_are_not_swapped,
    intensity_has_either_slip,
    intensity_in_kilograms,
    intensity_is_a_thousandth,
    intensity_is_absolute,
    intensity_is_in_range,
)
from ._quantities import (
    quantity_has_no_thousands_separator,
    quantity_is_in_range,
    route_suits_the_goods,
    unit_suits_the_goods,
)
from .document_rules import (
    countries_are_known,
    counts_agree,
    dataset_id_is_a_uuid,
    indexes_run_from_one,
    installations_are_under_cbam,
    period_id_names_the_period,
)
from .product_rules import (
    category_suits_cn_code,
    cn_code_is_under_cbam,
    defaults_are_justified,
    empty_codes_have_a_status,
    hs_code_starts_cn_code,
    total_includes_indirect,
    total_is_the_sum,
    units_go_together,
)
from .summary_rules import (
    summary_counts_agree,
    summary_figures_agree,
    summary_has_one_kind_of_unit,
    summary_units_suit_products,
)

__all__ = [
    "category_suits_cn_code",
    "cn_code_is_under_cbam",
    "countries_are_known",
    "counts_agree",
    "dataset_id_is_a_uuid",
    "deadline_follows_the_period",
    "defaults_are_justified",
    "emissions_are_not_swapped",
    "empty_codes_have_a_status",
    "factor_has_a_unit",
    "factor_has_its_scale",
    "factor_is_in_range",
    "final_after_the_period",
    "final_products_are_calculated",
    "generated_near_the_period",
    "hs_code_starts_cn_code",
    "identifiers_look_different",
    "indexes_run_from_one",
    "installations_are_under_cbam",
    "intensity_has_either_slip",
    "intensity_in_kilograms",
    "intensity_is_a_thousandth",
    "intensity_is_absolute",
    "intensity_is_in_range",
    "names_are_given",
    "period_id_names_the_period",
    "quantity_has_no_thousands_separator",
    "quantity_is_in_range",
    "route_suits_the_goods",
    "summary_counts_agree",
    "summary_figures_agree",
    "summary_has_one_kind_of_unit",
    "summary_units_suit_products",
    "total_includes_indirect",
    "total_is_the_sum",
    "unit_suits_the_goods",
    "units_go_together",
    "versions_are_this_formats",
    "year_is_under_cbam",
    "zero_factor_gives_no_emissions",
]
