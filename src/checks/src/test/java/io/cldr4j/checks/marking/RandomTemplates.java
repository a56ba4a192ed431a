package io.cldr4j.checks.marking;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Templates made of what is hard to mark. All the prose in them is the word {@code word}. */
final class RandomTemplates {

    private static final List<String> SIGNS = List.of(
            " ", " ", " ", "\n  ", "\r\n", "'", "''", "'", "{", "}", "{0}", "#", "|", "\"", "&amp;", "&", "&nbsp;",
            "&#39;", "&lt;", "&#123;", "&copy;", " < ", ">", "\\", "$ ", "[1]", "_", "é", "😀", ", ", "5%, ", "@", "(",
            "new ", "T(");

    private static final List<String> VALUES = List.of(
            "${user.name}",
            "${user.born}",
            "${user.boss}",
            "${user.boss?.name}",
            "${count}",
            "${price}",
            "${day}",
            "${weekday}",
            "${items}",
            "${one}",
            "${map}",
            "${nothing}",
            "${blank}",
            "${yes}",
            "*{count}",
            "${count + 1}",
            "${no ? 1 : 2}",
            "${nothing ?: 7}",
            "${{price}}",
            "${count} + 1",
            "${#lists.size(items)}",
            "${items[0] }",
            "${'}{'.length()}",
            "|${count}!|",
            "${user.__${'born'}__}");

    private static final List<String> CONTROLS = List.of(
            "",
            "",
            "",
            "",
            " class='x'",
            " id=x",
            " th:if=\"${yes}\"",
            " th:unless=\"${yes}\"",
            " data-th-if=\"${yes}\"",
            " th:each=\"count : ${items}\"",
            " th:with=\"count=5\"",
            " th:remove=\"tag\"",
            " th:remove=\"all\"",
            " th:remove=\"all-but-first\"",
            " th:classappend=\"${count}\"",
            " th:inline=\"text\"",
            " th:fragment=\"part\"",
            " th:text=\"${nothing} ?: _\"",
            " th:insert=\"~{parts :: badge}\"");

    static final String PARTS = "<b th:fragment='badge'>word [[${count}]]</b>";

    private final Random random;

    RandomTemplates(long seed) {
        this.random = new Random(seed);
    }

    String next() {
        return (random.nextInt(9) == 0 ? "\uFEFF" : "") + some(3, () -> block(2));
    }

    private String block(int depth) {
        return switch (random.nextInt(depth == 0 ? 7 : 10)) {
            case 0 -> "<ul><li>" + run(1) + "<li" + attributes() + ">" + run(1) + "</ul>";
            case 1 -> "<select><option value=1>" + text() + "[[${count}]]</option></select>";
            case 2 -> "<pre>" + run(1) + "</pre>";
            case 3 -> "<input type=submit " + pick(List.of("value", "placeholder")) + "=" + quoted() + ">";
            case 4 ->
                "<p th:object=\"${user}\">" + text() + "<i th:text=\"*{born}\">1</i>[[*{name}]]" + run(0) + "</p>";
            case 5 -> "<title>" + text() + "</title>";
            case 6 -> element(pick(List.of("p", "h1", "label", "button")), run(2));
            case 7 -> run(2);
            default -> element("div", some(3, () -> block(depth - 1)));
        };
    }

    private String run(int depth) {
        return some(4, () -> switch (random.nextInt(depth == 0 ? 14 : 18)) {
            case 0, 1 -> "[[" + pick(VALUES) + "]]";
            case 2, 3 ->
                "<b" + pick(List.of(" th:text", " data-th-text", " th:utext")) + "=\"" + pick(VALUES) + "\""
                        + pick(List.of(">0</b>", "/>", " th:if=\"${yes}\"></b>", "class=y>'{</b>"));
            case 4 ->
                pick(List.of(
                        "<br>",
                        "<br/><br/>",
                        "<i></i>",
                        "<input>",
                        "<svg><path/></svg>",
                        "<button>word</button>",
                        "<img alt=" + quoted() + ">",
                        "<code>{1}</code>"));
            case 5 ->
                pick(List.of(
                        "<!-- 1 -->",
                        "<!--/* 1 */-->",
                        "<!--/*/ word /*/-->",
                        "<th:block th:text=\"${count}\"/>",
                        "[(${count})]",
                        "</u>",
                        "<i th:if=\"${user.boss}\">[[${user.boss.name}]]</i>",
                        "<i th:if=\"${user.boss}\"><b th:text=\"${user.boss.name}\"></b></i>"));
            case 14, 15, 16, 17 -> element(pick(List.of("a", "em", "span", "SPAN", "th:block")), run(depth - 1));
            default -> text();
        });
    }

    private String element(String name, String body) {
        return "<" + name + attributes() + ">" + body + "</" + name + ">";
    }

    private String attributes() {
        return pick(CONTROLS) + (random.nextInt(6) == 0 ? pick(List.of(" title=", "\naria-label = ")) + quoted() : "");
    }

    private String quoted() {
        String quote = pick(List.of("\"", "'"));
        return quote + text().replace(quote, "") + quote;
    }

    private String text() {
        return some(5, () -> random.nextInt(5) < 2 ? "word" : pick(SIGNS));
    }

    private String some(int most, Supplier<String> part) {
        StringBuilder all = new StringBuilder();
        for (int i = random.nextInt(most); i >= 0; i--) {
            all.append(part.get());
        }
        return all.toString();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
