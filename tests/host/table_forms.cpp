// A table must give the clean file's result in every form that people and spreadsheets save.
#include "plugin/text/strings.hpp"
#include "tests/host/expectations.hpp"
#include "tests/text/encodings.hpp"

using namespace isenthalp::test;
using Catch::Contains;
using isenthalp::text::replace_all;

namespace {

const std::string density_of = "table --model pr --props rho,T_out - ";
const std::string methane_table = density_of + "--fluid methane";

std::vector<double> answers(const std::string& arguments, const std::string& input) {
    INFO(input.substr(0, 300));
    std::vector<double> values;
    for (const Row& row : solved(arguments, input).rows())
        values.insert(values.end(), {row.number("rho"), row.number("T_out")});
    REQUIRE_FALSE(values.empty());
    return values;
}

std::string as_utf16(const std::string& ascii, bool big_endian) {
    return utf16_bytes(std::u16string(1, u'\uFEFF').append(ascii.begin(), ascii.end()), big_endian);
}

}  // namespace

TEST_CASE("every sample table gives the same output in every saved form") {
    const auto [arguments, sample] = GENERATE(table<std::string, std::string>(
        {{"table --fluid methane --model pr", "states"},
         {"table --model pr", "analyses"},
         {"fit isenthalp", "ethylene-isenthalp"},
         {"fit virial", "nitrogen-virial"},
         {"fit departure", "linear-joule-thomson"},
         {"compare --fluid nitrogen --models pr", "nitrogen-joule-thomson"}}));
    const std::string command = arguments + (arguments == "fit departure" ? " - cp=29J/mol/K" : " -");
    const std::string clean = contents(SOURCE_DIR "/samples/data/" + sample + ".csv");
    const std::string expected = solved(command, clean).out;
    const std::string european = replace_all(replace_all(clean, ",", ";"), ".", ",");
    const std::string forms[] = {"\xEF\xBB\xBF" + clean,
                                 as_utf16(clean, true),
                                 as_utf16(replace_all(replace_all(european, ";", "\t"), "\n", "\r\n"), false),
                                 replace_all(clean, "\n", "\r"),
                                 european,
                                 replace_all(clean, ",", " \xA0, "),
                                 replace_all(clean, "\n", ",,\n"),
                                 clean.substr(0, clean.size() - 1),
                                 clean + "\n,,,\n \n\x1A"};
    for (const std::string& form : forms) {
        INFO(form.substr(0, 300));
        CHECK(solved(command, form).out == expected);
    }
}

TEST_CASE("headers and cells may be spelled in many ways") {
    const std::vector<double> expected =
        answers(methane_table, "T[K],P[Pa],P_out[Pa]\n288.65,7000000,2101325\n");
    const char* const forms[] = {
        "T,P,P_out\n288.65,7e6,2101325\n",
        "Let-down study, rev. 2\n\"Plant \"\"A\"\"\n\nT (degC),P (bara),P_out (barg)\n\n15.5,70,20\n,,\n",
        "t [\260C];p [BAR];POUT [BARG]\r\n15,5;70;20\r\n",
        "sep=;\nTemperature (\u00B0C);Pressure (kPa);Outlet pressure (bar g)\n15,5;7\u00A0000;20\n",
        "\"T, C\",\"P, kPa\",\"P out, barg\"\n\"15,5\",\"7.000,0\",20\n",
        "T/K\tP/MPa\tP_out/kPa\n288.65\t7\t2,101.325\n",
        "T \u00B0C,P bar,P_out barg\n15.5,70,20\n",
        "T_C,P_bar,P_out_barg\n15.5,70,20\n",
        "T,P,P_out\n[C],bar,(barg)\n15.5,70,20\n",
        "T,P,P_out\n59.9 F,70 bar,20 barg\n",
        "# T_in[C],P_in[bar],P_out[barg]\n# a remark\n15.5,70,20\n",
        ",note,P_out[barg],P[bar],T[C]\n0,\"two\nlines, \"\"quoted\"\"\",20,70,15.5\n",
    };
    for (const char* form : forms)
        CHECK_THAT(answers(methane_table, form), Catch::Approx(expected).epsilon(1e-11));
}

TEST_CASE("a composition may be given for each row") {
    const std::string state = "T[K],P[bar],P_out[bar]";
    std::vector<double> expected =
        answers(density_of + "--fluid 'methane=0.75,nitrogen=0.25'", state + "\n250,80,10\n");
    for (const double value : answers(methane_table, state + "\n250,80,10\n")) expected.push_back(value);
    const char* const forms[] = {
        ",methane,nitrogen\n250,80,10,0.75,0.25\n250,80,10,1,\n",
        ",No,N2 (mol%),CH4 (mol%)\n250,80,10,1,25,75\n250,80,10,2,0,100\n",
        ",x:methane,z_Nitrogen\n250,80,10,75%,25%\n250,80,10,100%,0%\n",
        ",methane[wt%],nitrogen[wt%]\n250,80,10,63.2085,36.7915\n250,80,10,100,0\n",
        ",Fluid\n250,80,10,\"methane=75%,nitrogen=25%\"\n250,80,10,methane\n",
    };
    for (const char* form : forms)
        CHECK_THAT(answers(density_of, state + form), Catch::Approx(expected).epsilon(1e-5));

    const Outcome short_sum = run(density_of, state + ",methane,nitrogen\n250,80,10,0.7,0.2\n");
    CHECK_THAT(short_sum.rows().at(0).at("message"), Contains("sum to 0.9"));
    check_refused(methane_table, "leave one out", state + forms[0]);
    check_refused(density_of, "did you mean 'methane'", state + ",x:methan\n250,80,10,1\n");
    check_refused(density_of, "did you mean 'ethane'", state + ",methane[mol%],etane[mol%]\n");
    check_refused(density_of, "same unit", state + ",methane[wt%],nitrogen[mol%]\n");
}

TEST_CASE("an ambiguous number is never guessed silently") {
    const std::string command = "table --fluid argon --model ideal --props P - ";
    const auto first_row = [&](const std::string& input, const std::string& options = "") {
        return run(command + options, input).rows().at(0);
    };
    CHECK_THAT(first_row("T,P[kPa]\n300,\"1,000\"\n").at("message"), Contains("ambiguous"));
    CHECK_THAT(first_row("T\tP[kPa]\n300\t1,000\n").at("message"), Contains("ambiguous"));
    CHECK_THAT(run("table --fluid argon -", "T;P[kPa]\n300,5;1.000\n").err, Contains("read as a thousand"));
    CHECK_THAT(first_row("T,P[kPa]\n300,5,100\n").at("message"), Contains("comma in a number"));
    CHECK_THAT(run(command, "T;P[kPa]\n300;1.000\n").err, Contains("--decimal"));
    CHECK(first_row("T\tP[kPa]\n300,5\t1,000\n").number("P") == 1e3);
    CHECK(first_row("T\tP[kPa]\n300\t1,000\n", "--decimal point").number("P") == 1e6);
    CHECK(first_row("T;P[kPa]\n300;1.000\n", "--decimal comma").number("P") == 1e6);
    check_refused(command, "mega", "T,P[mPa]\n300,1\n");
}

TEST_CASE("a stray byte spoils no other character, and the code page is named") {
    const Outcome outcome = solved("table --fluid argon -", "site,T,P\nZo\xEB L\u00E4r,300,1e5\n");
    CHECK(outcome.rows().at(0).at("site") == "Zo\u00EB L\u00E4r");
    CHECK_THAT(outcome.err, Contains("Windows-1252"));
}

TEST_CASE("text that is passed through stays text") {
    const std::string input =
        "=name,T,P\n=1+1,300,1e5\n@SUM(A1),300,1e5\n\" "
        "-2+3\",300,1e5\n-4.5,300,1e5\n\"a,\"\"b\"\"\",300,1e5\nx,=A1,1e5\n";
    const std::vector<Row> rows = run("table --fluid argon --model ideal -", input).rows();
    const char* const expected[] = {"'=1+1", "'@SUM(A1)", "'-2+3", "-4.5", "a,\"b\"", "x"};
    REQUIRE(rows.size() == std::size(expected));
    for (std::size_t i = 0; i < rows.size(); ++i) CHECK(rows[i].at("'=name") == expected[i]);
    CHECK(rows.back().at("T") == "'=A1");
}

TEST_CASE("a table that cannot be read is refused with its cause") {
    const std::string command = "table --fluid argon -";
    check_refused(command, "empty", "");
    check_refused(command, "it has 'T', 'Q'", "T,Q\n1,2\n");
    check_refused(command, "same property", "T[C],T[K],P\n1,2,3\n");
    check_refused(command, "do not fix a state", "h,s\n1,2\n");
    check_refused(command + " --props T_out", "needs a column P_out", "T,P\n300,1\n");
    check_refused(command, "line 3: a quote is never closed", "T,P,note\n300,1,a\n300,1,\"b\n");
    check_refused(command, "line 2: the row is longer", "T,P,note\n300,1," + std::string(2 << 20, 'x'));
    check_refused(command, "more than 16384 columns", "T,P\n300,1" + std::string(20000, ','));
    check_refused("table --fluid argon no-such.csv", "cannot read no-such.csv");
}
