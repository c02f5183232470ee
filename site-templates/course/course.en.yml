# A Kvalitet course.
#   kvalitet serve --course course.yml    look at it on this machine
#   kvalitet build --course course.yml    write the site to the folder "site"
#   kvalitet course answers               write the answer key, answers.xlsx
#
# A static site cannot keep answers secret: its calculators solve any variant for anyone.
# Use it for practice and self-check, and not for a closed test.
#
# Indent with spaces. Put text that has a colon or a # in quotes. Name files from this file's folder.

# The format of this file. Leave it as it is.
version: 2

# Any text may be given for each language, as {ru: "…", en: "…"}.
title: "Tolerances and fits"
institution: "Name of the university and the department"
# text: "A few words for the home page."

# ru, en or both.
languages: [en]

# The topics in the menu, in this order. Without this key the site has all of them:
# fits, fit_design, surfaces, cones, chains, gauges, measurement, threads, keys, splines, bearings, gears, reducers,
# couplings, machine_tools.
# chapters: [fits, surfaces, gauges]

# Your own Markdown pages. They may have images, attached files and LaTeX between dollars.
# pages:
#   - syllabus.md
#   - {ru: rules.ru.md, en: rules.en.md}

assignments:
  - id: homework-1              # its page is course/homework-1/
    title: "Homework 1"
    text: "Your variant is your number in the class list."
    variants: 30                # how many to generate; leave it out when a task has a file
    seed: 1                     # another seed gives other variants
    tasks:
      - calculator: fit         # the name in the calculator's address; kvalitet --help lists them
        text: "Find the limits of size and the kind of fit, and draw the tolerance intervals."
      - calculator: chain
        title: "A dimension chain"
        inputs:                 # the same for every variant
          method: worst-case

      # Variants of your own: a CSV or XLSX file with a column "Variant" and a column for each input.
      # - calculator: gauge
      #   file: variants.xlsx
      #   sheet: "Gauges"       # if the workbook has several
      #   publish: ["Part"]     # other columns that students may see; the rest stay off the site

# This file gives the same variants in every later release of Kvalitet.
# To edit them by hand, run "kvalitet course variants" and give each task that file and its sheet.
