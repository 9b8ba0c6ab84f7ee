"""Turns any brand colour into shades that text can be read in, on both themes."""

from __future__ import annotations

from colorsys import hls_to_rgb, rgb_to_hls

DEFAULT = "#0b6b5d"
#: WCAG AA asks for 4.5. The rest is for the tinted surfaces that a shade may lie on.
_CONTRAST = 6.2
_LIGHT_PAGE, _DARK_PAGE = "#ffffff", "#171c23"


def _channels(colour: str) -> list[float]:
    return [int(colour[at : at + 2], 16) / 255 for at in (1, 3, 5)]


def _hex(channels: tuple[float, ...]) -> str:
    return "#" + "".join(f"{round(channel * 255):02x}" for channel in channels)


def _luminance(colour: str) -> float:
    linear = [
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in _channels(colour)
    ]
    return float(0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2])


def contrast(one: str, other: str) -> float:
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _readable(colour: str, page: str, towards: float) -> str:
    hue, lightness, saturation = rgb_to_hls(*_channels(colour))
    if towards:
        saturation = min(saturation, 0.6)  # A pure colour glares on a dark page.
    steps = (lightness + (towards - lightness) * step / 100 for step in range(101))
    shades = (_hex(hls_to_rgb(hue, step, saturation)) for step in steps)
    return next(shade for shade in shades if contrast(shade, page) >= _CONTRAST)


def _tint(shade: str, page: str, share: float) -> str:
    pairs = zip(_channels(shade), _channels(page), strict=True)
    return _hex(tuple(own * share + under * (1 - share) for own, under in pairs))


def palette(colour: str | None) -> dict[str, str]:
    brand = colour or DEFAULT
    light, dark = _readable(brand, _LIGHT_PAGE, 0), _readable(brand, _DARK_PAGE, 1)
    return {
        "light": light,
        "light_wash": _tint(light, _LIGHT_PAGE, 0.07),
        "dark": dark,
        "dark_wash": _tint(dark, _DARK_PAGE, 0.08),
    }
