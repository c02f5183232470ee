# The laboratory works on machine elements.
# The variant tables lie beside this file. Their column "origin" tells students where a row is not as printed:
# "repaired" cells were proved by a check; "completed" rows have made-up cells where the print is illegible;
# "generated" rows are made up whole. Once you have put a row right from your own copy, clear its origin.
version: 2
title: {ru: "Детали машин: лабораторные работы", en: "Machine elements: laboratory works"}
report: lab
title_page:
  discipline: {ru: "Детали машин", en: "Machine elements"}

assignments:
  - id: lab-1
    title: {ru: "Лабораторная работа 1. Резьбовые соединения", en: "Lab 1. Threaded joints"}
    text: &specimens
      ru: "В лаборатории исходные данные получают обмером образцов. Эти варианты — для подготовки к работе; свои измерения введите в калькулятор."
      en: "At the bench the data come from measuring specimens. These variants are for practice; type your own measurements into the calculator."
    variants: 30
    tasks:
      - {calculator: screw-joint, origin: generated}

  - id: lab-2
    title: {ru: "Лабораторная работа 2. Расчёт шпоночных соединений", en: "Lab 2. Strength of keyed joints"}
    tasks:
      - calculator: key-strength
        file: parallel-keys.csv
        origin: origin
        title: {ru: "Призматическая шпонка", en: "A parallel key"}
        inputs: {kind: parallel, method: course, load: steady}
      - calculator: key-strength
        file: woodruff-keys.csv
        origin: origin
        title: {ru: "Сегментная шпонка", en: "A Woodruff key"}
        inputs: {kind: woodruff, method: course, load: steady}
      - calculator: key-strength
        file: taper-keys.csv
        origin: origin
        title: {ru: "Клиновая шпонка", en: "A taper key"}
        inputs: {kind: taper, friction: 0.2, method: course, load: steady}

  - id: lab-3
    title: {ru: "Лабораторная работа 3. Шпоночные и шлицевые соединения", en: "Lab 3. Keyed and splined joints"}
    text: *specimens
    variants: 30
    tasks:
      - {calculator: key-strength, origin: generated, inputs: {kind: parallel, method: course}}
      - {calculator: spline-strength, origin: generated, inputs: {profile: straight, method: course}}
      - {calculator: spline-strength, origin: generated, inputs: {profile: involute, method: course}}

  - id: lab-4
    title: {ru: "Лабораторная работа 4. Зубчатые редукторы", en: "Lab 4. Gear reducers"}
    text: *specimens
    variants: 30
    tasks:
      - {calculator: helical-reducer, origin: generated}
      - {calculator: bevel-reducer, origin: generated}

  - id: lab-5
    title: {ru: "Лабораторная работа 5. Червячный редуктор", en: "Lab 5. The worm reducer"}
    text: *specimens
    variants: 30
    tasks:
      - {calculator: worm-reducer, origin: generated}

  - id: lab-6
    title: {ru: "Лабораторная работа 6. Подшипники качения", en: "Lab 6. Rolling bearings"}
    text: *specimens
    variants: 30
    tasks:
      - {calculator: bearing, origin: generated}
      - {calculator: bearing, origin: generated}
      - {calculator: bearing, origin: generated}

  - id: lab-7
    title: {ru: "Лабораторная работа 7. Муфты", en: "Lab 7. Couplings"}
    text: *specimens
    variants: 30
    tasks:
      - {calculator: coupling, origin: generated, inputs: {kind: pin-bush}}
      - {calculator: coupling, origin: generated, inputs: {kind: spider}}
      - {calculator: coupling, origin: generated, inputs: {kind: oldham}}
      - {calculator: coupling, origin: generated, inputs: {kind: cam-safety}}
      - {calculator: coupling, origin: generated, inputs: {kind: cone}}
