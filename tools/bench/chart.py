"""Draws the ratios to Qt as a bar chart, in SVG."""

LABEL_WIDTH = 190
QT_WIDTH = 400  # the length of a bar that takes as long as Qt
ROW_HEIGHT = 24
TOP = 34
TITLE = "Time of stage 6; shorter is better"


def bar(row: int, workload: str, ratio: float) -> str:
    top, length = TOP + row * ROW_HEIGHT, round(ratio * QT_WIDTH)
    return (
        f'<text x="{LABEL_WIDTH - 8}" y="{top + 13}" text-anchor="end">{workload}</text>'
        f'<rect x="{LABEL_WIDTH}" y="{top}" width="{length}" height="17" fill="#1f6feb"/>'
        f'<text x="{LABEL_WIDTH + length + 6}" y="{top + 13}">{ratio:.2f}×</text>'
    )


def draw(ratios: dict[str, float]) -> str:
    width = LABEL_WIDTH + round(max(1, *ratios.values()) * QT_WIDTH) + 60
    height = TOP + len(ratios) * ROW_HEIGHT + 8
    qt = LABEL_WIDTH + QT_WIDTH
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, sans-serif" font-size="13">',
        '<rect width="100%" height="100%" rx="6" fill="white"/>',
        f'<text x="{LABEL_WIDTH}" y="20">{TITLE}</text>',
        f'<text x="{qt}" y="20" text-anchor="middle" fill="#bc4c00">the faster Qt</text>',
        f'<path d="M{qt} 26V{height - 8}" stroke="#bc4c00" stroke-dasharray="4 3"/>',
        *(bar(row, *item) for row, item in enumerate(ratios.items())),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"


def is_chart(content: bytes) -> bool:
    return content.startswith(b"<svg ") and f'y="20">{TITLE}</text>'.encode() in content
