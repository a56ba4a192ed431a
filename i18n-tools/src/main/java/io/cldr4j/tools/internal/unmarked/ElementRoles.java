package io.cldr4j.tools.internal.unmarked;

import io.cldr4j.message.internal.html.Html;
import io.cldr4j.tools.internal.unmarked.markup.MarkupAttribute;
import io.cldr4j.tools.internal.unmarked.markup.MarkupElement;
import java.util.Set;
import java.util.regex.Pattern;

/** What browsers and Thymeleaf's dialects do with an element. */
final class ElementRoles {

    private static final Set<String> INLINE = names("a abbr acronym b bdi bdo big br cite code data del dfn em font i"
            + " img ins kbd mark nobr q s samp small span strike strong sub sup time tt u var wbr th:block");

    /** These stand in a line of text, but mostly between two texts, as in a form. */
    private static final Set<String> WIDGETS =
            names("button input label svg circle g line path polygon polyline rect use");

    private static final Set<String> BLOCKS = names("address article aside blockquote body button caption center dd"
            + " details div dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header legend li main nav"
            + " option p section summary td th title");

    private static final Set<String> CODE = names("code kbd samp tt var math");
    private static final Set<String> SCRIPT_INLINING = names("javascript css");

    /** The text of an icon font's element names the icon. */
    private static final Pattern ICON_CLASS = Pattern.compile("(^|\\s)material-(icons|symbols)");

    private static final Pattern UNTRANSLATED_CLASS = Pattern.compile("(^|\\s)notranslate(\\s|$)");
    private static final Pattern KEPT_SPACE = Pattern.compile("(?i)white-space\\s*:\\s*(pre|break-spaces)");

    private static final Set<String> REPLACING = names("th:replace th:substituteby layout:replace");
    private static final Set<String> INSERTING = names("th:insert th:include layout:insert layout:include");
    private static final Set<String> NAMING = names("th:fragment th:ref layout:fragment layout:collect");

    private static final Set<String> PRINTING = names("th:text th:utext th:errors th:uerrors sec:authentication"
            + " i18n:number i18n:currency i18n:percent i18n:date i18n:time i18n:date-time i18n:relative i18n:interval"
            + " i18n:unit i18n:list i18n:switcher");

    private static final Set<String> CONTROLLING =
            names("th:if th:unless th:each th:switch th:case th:with th:object th:remove th:assert");

    /** Prefixes that are XML's, or those of frameworks in the browser. */
    private static final Pattern NO_DIALECT = Pattern.compile("|xml|xmlns|xlink|(v|x|hx)-.*");

    private final StandardSyntax syntax;

    ElementRoles(StandardSyntax syntax) {
        this.syntax = syntax;
    }

    private static Set<String> names(String list) {
        return Set.of(list.split(" "));
    }

    /** Whether the element can stand within a sentence. */
    static boolean isInline(MarkupElement element) {
        return element.elements().allMatch(each -> isPhrase(each.name())) && !element.has("th:errors");
    }

    /** Whether the element is a control, a drawing or a custom element that a sentence can go on after. */
    static boolean isWidget(MarkupElement element) {
        return element.elements()
                        .map(MarkupElement::name)
                        .allMatch(name -> isPhrase(name) || WIDGETS.contains(name) || name.matches("[a-z]+(-[a-z]+)+"))
                && !element.has("th:errors");
    }

    private static boolean isPhrase(String name) {
        return INLINE.contains(name) || name.startsWith("i18n:");
    }

    /** Whether a browser ignores white space at the two ends of the body. */
    static boolean isBlock(MarkupElement element) {
        return BLOCKS.contains(element.name()) && !element.has("th:remove");
    }

    static boolean isIcon(MarkupElement element) {
        return ICON_CLASS.matcher(element.value("class")).find();
    }

    static boolean holdsCode(MarkupElement element) {
        return CODE.contains(element.name())
                || isIcon(element)
                || Html.isRawText(element.name())
                || SCRIPT_INLINING.contains(element.value("th:inline"));
    }

    /** HTML's {@code translate}, which an element inherits unless it has its own. */
    static boolean isTranslated(MarkupElement element, boolean inherited) {
        if (element.value("translate").equalsIgnoreCase("no")
                || UNTRANSLATED_CLASS.matcher(element.value("class")).find()) {
            return false;
        }
        return inherited || element.has("translate");
    }

    static boolean keepsSpace(MarkupElement element) {
        MarkupElement parent = element.parent();
        return element.name().equals("pre")
                || KEPT_SPACE.matcher(element.value("style")).find()
                || (parent != null && keepsSpace(parent));
    }

    /** Whether the element can be shown without what is around it. */
    static boolean isFragment(MarkupElement element) {
        return element.isSelected() || element.hasAny(NAMING);
    }

    static boolean takesFragment(MarkupElement element) {
        return element.hasAny(REPLACING) || element.hasAny(INSERTING);
    }

    /** Whether a dialect writes the element's content, at least at times. */
    static boolean prints(MarkupElement element) {
        return element.hasAny(PRINTING) || element.name().startsWith("i18n:");
    }

    /** Whether the element may decide if, how often or with which variables its body is evaluated. */
    static boolean controlsBody(MarkupElement element) {
        return element.hasAny(CONTROLLING)
                || element.attributes().stream()
                        .anyMatch(each -> isDialects(each) && !each.prefix().equals("th"));
    }

    static boolean isDialects(MarkupAttribute attribute) {
        return !NO_DIALECT.matcher(attribute.prefix()).matches();
    }

    boolean isDropped(MarkupElement element) {
        return always(element, REPLACING) || removal(element).equals("all");
    }

    /** Whether the body that the template has is never shown. */
    boolean hasPrototypeBody(MarkupElement element) {
        return always(element, PRINTING)
                || always(element, INSERTING)
                || element.name().startsWith("i18n:")
                || removal(element).equals("body")
                || (element.name().equals("textarea") && element.has("th:field"));
    }

    /** The value of {@code th:remove}, without quotes. */
    static String removal(MarkupElement element) {
        return element.value("th:remove").replace("'", "");
    }

    private boolean always(MarkupElement element, Set<String> attributes) {
        return element.attributes().stream()
                .anyMatch(each -> attributes.contains(each.name()) && !syntax.mayDoNothing(each.value()));
    }
}
