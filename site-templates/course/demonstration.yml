# The course of the default site.
version: 2
title: {ru: "Нормирование точности", en: "Tolerancing of machine parts"}
text:
  ru: "Демонстрационный курс. Откройте задание, введите номер варианта, решите задачи и проверьте себя."
  en: "A demonstration course. Open an assignment, type a variant's number, solve the tasks and check yourself."

assignments:
  - id: course-work
    title: {ru: "Курсовая работа: типовые соединения", en: "Course work: typical joints"}
    variants: 100
    seed: 1
    tasks:
      - calculator: identify
        title: {ru: "Гладкое цилиндрическое соединение", en: "A plain cylindrical joint"}
        text:
          ru: "По предельным отклонениям найдите предельные размеры, квалитеты и классы допусков деталей, характер и систему посадки. Начертите схему интервалов допусков и эскизы деталей."
          en: "From the limit deviations, find the parts' limits of size, grades and tolerance classes, and the kind and system of the fit. Draw the tolerance intervals and sketch the parts."
      - calculator: gauge
        title: {ru: "Гладкие предельные калибры", en: "Plain limit gauges"}
        text:
          ru: "Рассчитайте предельные и исполнительные размеры пробки, скобы и контрольных калибров. Начертите схемы их допусков."
          en: "Work out the limits and the manufacturing sizes of the plug, the snap gauge and the check gauges. Draw their tolerance intervals."
      - calculator: key
        title: {ru: "Шпоночное соединение", en: "A keyed joint"}
        text:
          ru: "Подберите шпонку, назначьте допуски на её размеры и на размеры пазов, найдите зазоры и натяги."
          en: "Choose the key, set the tolerances on it and on the keyways, and find the clearances and interferences."
      - calculator: spline
        title: {ru: "Шлицевое соединение", en: "A splined joint"}
        text:
          ru: "Определите серию соединения. Если посадки не заданы, назначьте предпочтительные. Найдите предельные отклонения и размеры втулки и вала. Начертите схемы интервалов допусков."
          en: "Find the joint's series. Where no fits are given, take the preferred ones. Find the limit deviations and the limits of size of the hub and the shaft. Draw the tolerance intervals."
      - calculator: thread
        title: {ru: "Резьбовое соединение", en: "A threaded joint"}
        text:
          ru: "Найдите предельные размеры болта и гайки. По результатам измерений вычислите приведённые средние диаметры и сделайте вывод о годности деталей."
          en: "Find the limits of size of the bolt and the nut. From the measurements, work out the virtual pitch diameters and decide whether the parts conform."
      - calculator: gear
        title: {ru: "Цилиндрическая зубчатая передача", en: "A cylindrical gear pair"}
        text:
          ru: "Расшифруйте обозначение точности и найдите допуски по нормам кинематической точности, плавности работы, контакта зубьев и бокового зазора."
          en: "Read the accuracy designation and find the tolerances for kinematic accuracy, smoothness of running, tooth contact and backlash."
      - calculator: chain
        title: {ru: "Размерная цепь: проверочный расчёт", en: "A dimension chain: checking"}
        text:
          ru: "Найдите номинальный размер, допуск и предельные отклонения замыкающего звена. Знаком «+» отмечены увеличивающие звенья, знаком «-» — уменьшающие."
          en: "Find the nominal size, the tolerance and the limit deviations of the closing link. “+” marks an increasing link and “-” a decreasing one."
      - calculator: chain-design
        title: {ru: "Размерная цепь: проектный расчёт", en: "A dimension chain: design"}
        text:
          ru: "Назначьте допуски и отклонения составляющих звеньев так, чтобы замыкающее звено оставалось в заданных пределах."
          en: "Set the tolerances and deviations of the links so that the closing link stays within the given limits."

  - id: bearing-fits
    title: {ru: "Посадки подшипника качения", en: "Fits of a rolling bearing"}
    variants: 100
    seed: 1
    tasks:
      - calculator: bearing-fit
        inputs: {method: course}
        text:
          ru: "Определите виды нагружения колец, выберите посадки на вал и в корпус, проверьте посадочный зазор и назначьте требования к посадочным поверхностям."
          en: "Find how the rings are loaded, choose the fits on the shaft and in the housing, check the mounted clearance and set the requirements for the seats."
