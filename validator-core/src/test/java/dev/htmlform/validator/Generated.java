package dev.htmlform.validator;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;

/** Generators of awkward text and damaged pages. */
final class Generated {
    private static final List<String> TEXT = List.of(
            "a",
            "Z",
            "7",
            " ",
            "\t",
            "\n",
            "\r",
            "\r\n",
            "\"",
            "'",
            "<",
            ">",
            "&",
            "=",
            "/",
            "`",
            "\\",
            "%s",
            "{value}",
            "{label}",
            "${x}",
            "{{x}}",
            "&amp;",
            "&#10;",
            "&copy",
            "</textarea>",
            "</form>",
            "<script>",
            "<!--",
            "-->",
            "\" onfocus=\"x",
            "' autofocus '",
            "<img src=x>",
            "__i__",
            "é",
            "😀",
            "\u000b",
            "\u007f",
            "\u0085",
            "\u0092",
            "\u00a0",
            "\u2028",
            "\ufeff",
            "\ufdd0",
            "\uffff");

    private static final List<String> CONTROLS = List.of(
            "<input name=a required data-error-template-selector=#e1>",
            "<input name=\"b\" type=\"email\" value=old class=wide aria-describedby='hint' data-error-template-selector=\".note\"/>",
            "<INPUT NAME='c' VALUE = 'x' value=y maxlength=2 data-error-class-target=div>",
            "<input name=d pattern=x value=>",
            "<input name=list[] maxlength=1>",
            "<input type=checkbox name=box value=1 checked checked/>",
            "<input type=checkbox name=box checked=\"\"value=2 required>",
            "<input type=radio name=r value=1 required><label for=no>one</label>",
            "<input type=hidden name=h value=\"v\" data-validator=digit>",
            "<textarea name=t maxlength=3 data-error-template-selector=#e2>old</textarea>",
            "<select name=s required><option value=''>-<option selected>1<optgroup><option>2</select>",
            "<select name=m multiple required><option>1</option><option selected>2</option>",
            "<input name=j ${attrs} required {{#if x}} disabled-later {{/if}}>",
            "<input name=k required <% if (x) { %> >",
            "<button name=go value=1>Go</button>");

    private static final List<String> DAMAGE = List.of(
            "<div>",
            "</div>",
            "<p>",
            "</p>",
            "<b>",
            "</b>",
            "<i class=note>",
            "</i>",
            "<a href=#x>",
            "</a>",
            "<label>",
            "</label>",
            "<table>",
            "<tr>",
            "<td>",
            "</td>",
            "</tr>",
            "</table>",
            "<ul><li>",
            "</ul>",
            "<form><input name=other>",
            "</form>",
            "<fieldset>",
            "</fieldset>",
            "text",
            "\r\n",
            "😀",
            "&amp",
            "<!-- <input name=z> -->",
            "${x}",
            "<% x %>",
            "<span id=e1 hidden>",
            "</span>",
            "<p id=e2 hidden></p>",
            "<span id=e1><b>old</b></span>",
            "<p class=note>",
            "<div data-error-summary hidden></div>",
            "<p data-error-summary>",
            "<script>'<input name=y>'</script>",
            "<svg><input name=v /></svg>",
            "<template><input name=w></template>");

    private Generated() {}

    static Arbitrary<String> text() {
        Arbitrary<String> any = Arbitraries.integers()
                .between(1, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) != Character.SURROGATE)
                .map(Character::toString);
        return joined(Arbitraries.frequencyOf(Tuple.of(9, Arbitraries.of(TEXT)), Tuple.of(1, any)), 8);
    }

    static Arbitrary<String> control() {
        return Arbitraries.of(CONTROLS);
    }

    static Arbitrary<String> damage() {
        return Arbitraries.of(DAMAGE);
    }

    static Arbitrary<String> damagedPage() {
        Arbitrary<String> piece = Arbitraries.frequencyOf(Tuple.of(1, control()), Tuple.of(2, damage()));
        Arbitrary<String> form = Arbitraries.of(
                "<form data-error-class=bad data-valid-class=good>", "<form data-error-placement=after>", "<form>");
        return Combinators.combine(joined(damage().filter(tag -> !tag.contains("form")), 3), form, joined(piece, 24))
                .as((before, start, inside) -> before + start + "<input name=first>" + inside);
    }

    /** Values for the controls of {@link #damagedPage()}, on offer and not. */
    static Arbitrary<Map<String, List<String>>> submission() {
        Arbitrary<String> name =
                Arbitraries.of("first", "a", "b", "c", "d", "box", "r", "h", "t", "s", "m", "j", "k", "go");
        Arbitrary<String> value = Arbitraries.oneOf(Arbitraries.of("1", "2", ""), text());
        return Arbitraries.maps(name, value.list().ofMinSize(1).ofMaxSize(2)).ofMaxSize(10);
    }

    static Arbitrary<String> joined(Arbitrary<String> piece, int most) {
        return piece.list().ofMaxSize(most).map(pieces -> String.join("", pieces));
    }
}
