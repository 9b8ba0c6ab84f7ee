"""What a CBAM Producer Data Package must get right beyond its XSD, in three groups."""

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
    "defaults_are_justified",
    "empty_codes_have_a_status",
    "hs_code_starts_cn_code",
    "indexes_run_from_one",
    "installations_are_under_cbam",
    "period_id_names_the_period",
    "summary_counts_agree",
    "summary_figures_agree",
    "summary_has_one_kind_of_unit",
    "summary_units_suit_products",
    "total_is_the_sum",
    "units_go_together",
]
