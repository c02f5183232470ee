# A course as version 1 of the format has it. It must keep opening, so do not edit it or the files it names.
version: 1
title: {ru: "Допуски <b>и</b> посадки", en: "Fits <b>&</b> {{ 6 * 7 }} *gauges*"}
institution: "Institute <img src=x onerror=alert(1)>"
text: |
  First line.

  # Not a heading
languages: [en]
chapters: [gauges, bearings]
pages:
  - rules.md
assignments:
  - id: homework
    title: "Homework <i>1</i>"
    seed: 7
    tasks:
      - calculator: fit
        title: "A fit"
        text: "Find the limits."
        file: variants.csv
        publish: [Деталь]
      - calculator: chain
        inputs:
          method: worst-case
