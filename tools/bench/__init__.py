"""./course bench: builds the benchmarks, runs them side by side, and reports ratios."""
