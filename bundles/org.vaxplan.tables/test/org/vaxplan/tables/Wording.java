package org.vaxplan.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The words of a table in one language. Most are in none of the readers' lists, and one language is made up. */
record Wording(
    String date,
    String age,
    String sex,
    String region,
    String count,
    String total,
    String men,
    String women,
    String unknown,
    String staff,
    String years,
    String andOver,
    String title) {
  static final List<Wording> ALL = Stream.of(
          "date|age group|sex|region|number|All persons|Male|Female|Unknown|Care home staff|years|and over|Table 3. By age",
          "Datum|Altersgruppe|Geschlecht|Land|Anzahl|Zusammen|m\u00e4nnlich|weiblich|ohne Angabe|Pflegepersonal|Jahre|und \u00e4lter|Stand: M\u00e4rz",
          "D\u00e1tum|Korcsoport|Nem|Megye|F\u0151|\u00d6sszesen|F\u00e9rfi|N\u0151|Ismeretlen|Orvosok|\u00e9ves|\u00e9s id\u0151sebb|Forr\u00e1s: KSH",
          "Pvm|Ik\u00e4ryhm\u00e4|Sukupuoli|Alue|Luku|Yhteens\u00e4|Miehet|Naiset|Tuntematon|Hoitajat|vuotta|ja yli|Taulukko",
          "Tarih|Ya\u015f|Cinsiyet|B\u00f6lge|Say\u0131|Toplam|Erkek|Kad\u0131n|Bilinmeyen|Hekimler|ya\u015f|ve \u00fczeri|Tablo 1",
          "\u65e5\u4ed8|\u5e74\u9f62|\u6027\u5225|\u5730\u57df|\u4eba\u6570|\u7dcf\u6570|\u7537|\u5973|\u4e0d\u8a73|\u533b\u7642|\u6b73|\u4ee5\u4e0a|\u8868",
          "Zim|Orba|Quel|Varn|Tekka|Gulum|Brok|Sila|Nixa|Medrin|orb|ulta vor|Plim plam")
      .map(line -> line.split("\\|"))
      .map(w -> new Wording(
          w[0], w[1], w[2], w[3], w[4], w[5], w[6], w[7], w[8], w[9], w[10], w[11], w[12]))
      .toList();

  /** The number of {@link #band} spellings. */
  static final int SPELLINGS = 7;

  /** The ages from the first up to but without the other, which is 0 for an open band. */
  String band(int from, int until, int spelling) {
    if (until == 0) {
      return List.of(
              from + "+",
              from + " " + andOver,
              "(" + (from - 1) + ",Inf]",
              "[" + from + ",Inf)",
              from + " " + years + " " + andOver,
              ">=" + from,
              from + " " + andOver)
          .get(spelling);
    }
    return List.of(
            from + "-" + (until - 1),
            from + " - " + (until - 1),
            "(" + (from - 1) + "," + (until - 1) + "]",
            "[" + from + "," + until + ")",
            from + "-" + (until - 1) + " " + years,
            String.format(Locale.ROOT, "%02d-%02d", from, until - 1),
            from + "-" + until)
        .get(spelling);
  }
}
