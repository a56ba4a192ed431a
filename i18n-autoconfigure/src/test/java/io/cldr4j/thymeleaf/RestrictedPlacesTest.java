package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thymeleaf.EngineConfiguration;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IPreProcessorDialect;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.preprocessor.PreProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.AbstractConfigurableTemplateResolver;

class RestrictedPlacesTest {

    private final Templates templates = templates().add("parts.html", """
                    <b th:fragment="label(text)" th:text="${text}"></b>
                    <i th:fragment="own" th:utext="${#i18n.t('Hello')}"></i>
                    """);

    Templates templates() {
        return new Templates();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p th:text="${CALL}"></p> => <p>Hallo</p>
            <p th:utext="${CALL}"></p> => <p>Hallo</p>
            <p data-th-utext="${CALL}"></p> => <p>Hallo</p>
            <p th:object="${1}" th:utext="*{CALL}"></p> => <p>Hallo</p>
            <img th:attr="alt=${CALL},title=${CALL}"> => <img alt="Hallo" title="Hallo">
            <p th:attrappend="title=${CALL}"></p> => <p title="Hallo"></p>
            <p th:with="x=@{/x(q=${CALL})}" th:text="${x}"></p> => <p>/x?q=Hallo</p>
            <p th:utext="${{CALL}}" th:title="${{CALL}}"></p> => <p title="Hallo">Hallo</p>
            <p th:object="${CALL}" th:title="*{#i18n.number(length())}" th:text="*{#this}"></p> => <p title="5">Hallo</p>
            <p th:aria-label="${CALL}"></p> => <p aria-label="Hallo"></p>
            <p th:data-text="|it's ${CALL}|"></p> => <p data-text="it&#39;s Hallo"></p>
            <a th:href="@{/x(q=${CALL})}"></a> => <a href="/x?q=Hallo"></a>
            <img th:src="${CALL}"/> => <img src="Hallo"/>
            <p th:onclick="alert([[${CALL}]])"></p> => <p onclick="alert(&quot;Hallo&quot;)"></p>
            <p th:replace="~{parts.html :: label(${CALL})}"></p> => <b>Hallo</b>
            <p th:insert="~{parts.html :: label(text=${CALL})}"></p> => <p><b>Hallo</b></p>
            <p th:each="n : ${ {1, 2} }" th:insert="~{parts.html :: own}"></p> => <p><i>Hallo</i></p><p><i>Hallo</i></p>
            <p th:text="'__${CALL}__'"></p> => <p>Hallo</p>
            <p>[(${CALL})] [[${CALL}]]</p> => <p>Hallo Hallo</p>
            <p th:inline="text">[(${CALL})] [[${CALL}]]</p> => <p>Hallo Hallo</p>
            <script th:inline="javascript">f([[${CALL}]], '[(${CALL})]')</script> => <script>f("Hallo", 'Hallo')</script>
            <script th:inline="javascript">f(/*[[${CALL}]]*/ null)</script> => <script>f("Hallo")</script>
            <style th:inline="css">p{content:"[(${CALL})]"}</style> => <style>p{content:"Hallo"}</style>
            <!-- it's [(${CALL})] --> => <!-- it's Hallo -->
            <![CDATA[ [(${CALL})] ]]> => <![CDATA[ Hallo ]]>
            <!--[if mso]><p th:utext="${CALL}"></p><![endif]--> => <!--[if mso]><p>Hallo</p><![endif]-->
            <!--/*/ <p th:utext="${CALL}"></p> /*/--> => ` <p>Hallo</p> `
            <p i18n:t>x <b th:data-text="${CALL}">y</b></p> => <p>x <b data-text="Hallo">y</b></p>
            <i18n:list value="${ {'__${CALL}__'} }"/> => Hallo
            """)
    void tWorksWhereverAnExpressionCanStand(String template, String page) {
        assertThat(templates.html(template.replace("CALL", "#i18n.t('Hello')"))).isEqualTo(page);
        assertThat(templates.renderAgain("page.html")).as("from the cache").isEqualTo(page);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
            mail.txt | [[${CALL}]], [(${CALL})][# th:utext="${CALL}"/] | Öffnen, ÖffnenÖffnen
            script.js | f('[(${CALL})]') | f('Öffnen')
            style.css | a{content:"[(${CALL})]"} | a{content:"Öffnen"}
            feed.xml | <a th:utext="${CALL}"></a> | <a>Öffnen</a>
            """)
    void andInEveryTemplateMode(String name, String template, String output) {
        assertThat(templates.render(name, template.replace("CALL", "#i18n.context('menu').t('Open')")))
                .isEqualTo(output);
    }

    @Test
    void andInAFragmentOfATextTemplate() {
        templates.add("footer.txt", "[(${#i18n.t('Hello')})] [(${word})]");
        assertThat(templates.render("mail.txt", "[# th:insert=\"~{footer.txt(word=${#i18n.t('Open')})}\"/]"))
                .isEqualTo("Hallo Geöffnet");
    }

    @Test
    void andBesideADialectThatKeepsInlinedExpressionsAsText() {
        templates.engine().addDialect(new PreProcessing());
        assertThat(templates.html("<p>It's [(${#i18n.t('Hello')})], not ${#i18n.t('Hello')}</p>"))
                .isEqualTo("<p>It's Hallo, not ${#i18n.t('Hello')}</p>");
        assertThat(templates.render("mail.txt", "[[${#i18n.t('Hello')}]]")).isEqualTo("Hallo");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RAW")
    void theEngineStillParsesInlinedExpressionsAheadOfTime(TemplateMode mode) {
        assertThat(((EngineConfiguration) templates.engine().getConfiguration()).isModelReshapeable(mode))
                .isTrue();
    }

    @Test
    void andWithTheTemplateCacheOff() {
        ((AbstractConfigurableTemplateResolver)
                        templates.engine().getTemplateResolvers().iterator().next())
                .setCacheable(false);
        assertThat(templates.html("<p th:utext=\"${#i18n.t('Hello')}\"></p>")).isEqualTo("<p>Hallo</p>");
    }

    @ParameterizedTest
    @CsvSource({
        "Create a new account, Neues Konto anlegen",
        "Follow @acme, Follow @acme",
        "Size T (tall), Size T (tall)",
        "One param only, One param only",
        "Write #i18n.t(x), Write #i18n.t(x)"
    })
    void aTextMayLookLikeCode(String source, String text) {
        assertThat(templates.html("<p th:utext=\"${#i18n.t('" + source + "')}\"></p>"))
                .isEqualTo("<p>" + text + "</p>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T(java.lang.Math).abs(1)",
                "#i18n.t('a {x}', {x: T(java.lang.Math).abs(1)})",
                "#i18n.t('a') + T(java.lang.Math).abs(1)",
                "#i18n.t(new java.lang.String('a'))",
                "#i18n.t(param.text)",
                "#i18n.t(@bean)"
            })
    void thymeleafsCheckStaysOn(String expression) {
        assertThatThrownBy(() -> templates.html("<p th:utext=\"${" + expression + "}\"></p>"))
                .hasMessageContaining("forbidden in this context");
        assertThatThrownBy(() -> templates.html("[(${" + expression + "})]"))
                .hasMessageContaining("forbidden in this context");
        assertThatThrownBy(() -> templates.value(expression)).hasMessageContaining("forbidden in this context");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<code title=\"${#i18n.t('a')}\" data-code-sample=\"${#i18n.t('a')}\">${#i18n.t('a')}</code>",
                "<!-- ${#i18n.t('a')} -->",
                "<p th:inline=\"none\">[(${#i18n.t('a')})]<!-- [(${#i18n.t('a')})] --></p>"
            })
    void whatIsNotEvaluatedIsNotRespelled(String template) {
        assertThat(templates.html(template)).isEqualTo(template.replace(" th:inline=\"none\"", ""));
    }

    @Test
    void aRespelledCallKeepsItsLine() {
        assertThatThrownBy(() -> templates.html("<p\n\nth:utext=\"${#i18n.t('a', 1)}\"></p>"))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> templates.html("<script th:inline=\"javascript\">\n\n[(${#i18n.t('a', 1)})]</script>"))
                .hasStackTraceContaining("\"page.html\" - line 3");
    }

    /** Passes every event on. */
    public static final class PassingHandler extends AbstractTemplateHandler {}

    private static final class PreProcessing extends AbstractDialect implements IPreProcessorDialect {

        PreProcessing() {
            super("another");
        }

        @Override
        public int getDialectPreProcessorPrecedence() {
            return 0;
        }

        @Override
        public Set<IPreProcessor> getPreProcessors() {
            return Set.of(
                    new PreProcessor(TemplateMode.HTML, PassingHandler.class, 0),
                    new PreProcessor(TemplateMode.TEXT, PassingHandler.class, 0));
        }
    }
}
