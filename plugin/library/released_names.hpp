// The names, aliases and CAS numbers that release 1.0.0 knew. This list never changes.
//
// A file of that release could give any other name to a compound of its own, and that compound must
// stay its own however the catalogue grows.
#pragma once

namespace isenthalp::library {

/// Separated by ';', as a compound's aliases are.
inline constexpr const char* names_of_release_1 =
    "methane;CH4;C1;r50;74-82-8;nitrogen;N2;r728;7727-37-9;carbon dioxide;CO2;r744;124-38-9;ethane;C2H6;"
    "C2;r170;74-84-0;propane;C3H8;C3;n-propane;r290;74-98-6;isobutane;iC4;i-butane;2-methylpropane;r600a;"
    "75-28-5;n-butane;nC4;butane;r600;106-97-8;isopentane;iC5;i-pentane;2-methylbutane;r601a;78-78-4;"
    "n-pentane;nC5;pentane;r601;109-66-0;n-hexane;nC6;hexane;110-54-3;n-heptane;nC7;heptane;142-82-5;"
    "n-octane;nC8;octane;111-65-9;n-nonane;nC9;nonane;111-84-2;n-decane;nC10;decane;124-18-5;hydrogen;H2;"
    "normal hydrogen;r702;1333-74-0;oxygen;O2;r732;7782-44-7;carbon monoxide;CO;630-08-0;water;H2O;steam;"
    "r718;7732-18-5;hydrogen sulfide;H2S;hydrogen sulphide;7783-06-4;helium;He;helium-4;r704;7440-59-7;"
    "argon;Ar;r740;7440-37-1;nitric oxide;NO;nitrogen monoxide;10102-43-9;ammonia;NH3;r717;7664-41-7;"
    "sulfur dioxide;SO2;sulphur dioxide;r764;7446-09-5;deuterium;D2;normal deuterium;7782-39-0;"
    "parahydrogen;para-hydrogen;p-H2;neon;Ne;r720;7440-01-9;krypton;Kr;r784;7439-90-9;xenon;Xe;7440-63-3;"
    "nitrous oxide;N2O;dinitrogen monoxide;r744a;10024-97-2;carbonyl sulfide;COS;carbonyl sulphide;"
    "463-58-1;chlorine;Cl2;7782-50-5;methanol;MeOH;CH3OH;methyl alcohol;67-56-1;ethanol;EtOH;C2H5OH;"
    "ethyl alcohol;64-17-5;dimethyl ether;DME;methoxymethane;re170;115-10-6;ethylene;ethene;C2H4;r1150;"
    "74-85-1;propylene;propene;r1270;115-07-1;1-butene;but-1-ene;1-butylene;106-98-9;isobutene;"
    "isobutylene;2-methylpropene;115-11-7;cis-2-butene;cis-butene;(z)-but-2-ene;590-18-1;trans-2-butene;"
    "trans-butene;(e)-but-2-ene;624-64-6;propadiene;allene;463-49-0;1,3-butadiene;butadiene;"
    "buta-1,3-diene;106-99-0;acetylene;ethyne;C2H2;74-86-2;propyne;methylacetylene;methyl acetylene;"
    "74-99-7;neopentane;2,2-dimethylpropane;neoC5;463-82-1;cyclopentane;cC5;287-92-3;methylcyclopentane;"
    "MCP;96-37-7;cyclohexane;cC6;110-82-7;methylcyclohexane;MCH;108-87-2;benzene;C6H6;71-43-2;toluene;"
    "methylbenzene;108-88-3;ethylbenzene;ethyl benzene;100-41-4;o-xylene;ortho-xylene;1,2-dimethylbenzene;"
    "95-47-6;n-undecane;nC11;undecane;1120-21-4;n-dodecane;nC12;dodecane;112-40-3;r134a;r-134a;"
    "1,1,1,2-tetrafluoroethane;811-97-2;r32;r-32;difluoromethane;75-10-5;r125;r-125;pentafluoroethane;"
    "354-33-6;r1234yf;r-1234yf;2,3,3,3-tetrafluoropropene;754-12-1;";

}  // namespace isenthalp::library
