// The constants of the built-in compounds, each with its source. The figures were read from the open
// compilations that NOTICE credits. Triple pressures below about 100 Pa can be off by tens of percent.
//
// Each entry: name, aliases, CAS number, formula;
//             M, Tc, Pc, Vc, omega, boiling point, triple point T and P, dipole, enthalpy of formation;
//             source; and the ideal gas: c0, Einstein terms, power terms, source, range.
#include "thermo/compounds/catalog.hpp"

namespace isenthalp::thermo {
namespace {

struct CompoundRow {
    const char *name, *aliases, *cas, *formula;
    double M, Tc, Pc, Vc, omega, T_boiling, T_triple, P_triple, dipole, h_formation;
    const char* source;
    double c0;
    IdealGas::Einstein einstein[12];
    IdealGas::Power powers[3];
    const char* ideal_gas_source;
    double T_min, T_max;
};

// clang-format off
constexpr CompoundRow compound_rows[] = {
    {"methane", "CH4;C1;r50", "74-82-8", "CH4",
     16.0428e-3, 190.564, 4599200, 9.86278e-05, 0.0114, 111.667, 90.6941, 11696.0, 0.0, -74534,
     "constants and vapour pressure: Setzmann & Wagner 1991 J. Phys. Chem. Ref. Data 20:1061; Hf: ATcT "
     "1.112 (Ruscic et al.)",
     4.0016, {{0.008449, 648.0}, {4.6942, 1957.0}, {3.4865, 3895.0},
      {1.6572, 5705.0}, {1.4115, 15080.0}}, {},
     "Setzmann & Wagner 1991 J. Phys. Chem. Ref. Data 20:1061", 0, 2000},
    {"nitrogen", "N2;r728", "7727-37-9", "N2",
     28.01348e-3, 126.192, 3395800, 8.94142e-05, 0.0372, 77.355, 63.151, 12520.0, 0.0, 0,
     "constants and vapour pressure: Span et al. 2000 J. Phys. Chem. Ref. Data 29:1361",
     3.5, {{1.012941, 3364.011}}, {{3.06646856e-06, 1}, {4.70123973e-09, 2}, {-3.98798385e-13, 3}},
     "Span et al. 2000 J. Phys. Chem. Ref. Data 29:1361", 0, 2000},
    {"carbon dioxide", "CO2;r744", "124-38-9", "CO2",
     44.0098e-3, 304.1282, 7377300, 9.41185e-05, 0.2239, unknown, 216.592, 517960.0, 0.0, -393474,
     "constants and vapour pressure: Span & Wagner 1996 J. Phys. Chem. Ref. Data 25:1509; no normal "
     "boiling point (sublimes at 194.69 K); Hf: ATcT 1.112 (Ruscic et al.)",
     3.5, {{1.99427042, 958.499559}, {0.62105248, 1858.80115}, {0.41195293, 2061.10114},
      {1.04028922, 3443.89908}, {0.08327678, 8238.20035}}, {},
     "Span & Wagner 1996 J. Phys. Chem. Ref. Data 25:1509", 0, 2000},
    {"ethane", "C2H6;C2;r170", "74-84-0", "C2H6",
     30.06904e-3, 305.322, 4872200, 0.000145839, 0.0995, 184.569, 90.368, 1.1421, 0.0, -83780,
     "constants and vapour pressure: Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:205; Hf: ATcT "
     "1.112 (Ruscic et al.)",
     4.003039265, {{1.117433359, 430.230828}, {3.467773215, 1224.3159}, {6.94194464, 2014.12064},
      {5.970850948, 4268.34363}}, {},
     "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:205", 0, 2000},
    {"propane", "C3H8;C3;n-propane;r290", "74-98-6", "C3H8",
     44.09562e-3, 369.89, 4251200, 0.0002, 0.1521, 231.036, 85.525, 0.00017195, 0.08, -104390,
     "constants and vapour pressure: Lemmon McLinden & Wagner 2009 J. Chem. Eng. Data 54:3141; dipole: "
     "NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{3.043, 392.999987}, {5.874, 1236.99982}, {9.337, 1984.00008},
      {7.922, 4351.00016}}, {},
     "Lemmon McLinden & Wagner 2009 J. Chem. Eng. Data 54:3141", 0, 2000},
    {"isobutane", "iC4;i-butane;2-methylpropane;r600a", "75-28-5", "C4H10",
     58.1222e-3, 407.817, 3629000, 0.000257748, 0.1835, 261.401, 113.73, 0.022891, 0.13, -135360,
     "constants and vapour pressure: Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929; dipole: NIST "
     "CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4.05956619, {{4.94641014, 387.940641}, {4.09475197, 973.807821}, {15.6632824, 1772.71103},
      {9.73918122, 4228.52424}}, {},
     "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929", 0, 2000},
    {"n-butane", "nC4;butane;r600", "106-97-8", "C4H10",
     58.1222e-3, 425.125, 3796000, 0.000254922, 0.2008, 272.66, 134.895, 0.66566, 0, -125850,
     "constants and vapour pressure: Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929; Hf: ATcT "
     "1.112 (Ruscic et al.)",
     4.24680487, {{5.54913289, 329.404044}, {11.4648996, 1420.17366}, {7.59987584, 2113.08938},
      {9.66033239, 4240.8573}}, {},
     "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929", 0, 2000},
    {"isopentane", "iC5;i-pentane;2-methylbutane;r601a", "78-78-4", "C5H12",
     72.14878e-3, 460.35, 3378000, 0.000305717, 0.2274, 300.976, 112.65, 8.9405e-05, 0.13, -153600,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: CRC Handbook 95th ed.",
     4, {{7.4056, 442.0}, {9.5772, 1109.0}, {15.765, 2069.0},
      {12.119, 4193.0}}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"n-pentane", "nC5;pentane;r601", "109-66-0", "C5H12",
     72.14878e-3, 469.7, 3367520, 0.000310986, 0.251, 309.209, 143.47, 0.078028, 0, -146900,
     "constants and vapour pressure: Thol Uhde Lemmon & Span 2019 (unpublished equation as given in "
     "CoolProp); Hf: CRC Handbook 95th ed.",
     4.0, {{8.95043, 357.34}, {33.4032, 3548.5}, {21.836, 1681.076},
      {-21.836, 3362.152}}, {},
     "Jaeschke & Schley 1995 Int. J. Thermophys. 16:1381 as used in GERG-2008 (hyperbolic terms rewritten"
     " exactly)", 0, 2000},
    {"n-hexane", "nC6;hexane", "110-54-3", "C6H14",
     86.17536e-3, 507.82, 3044120, 0.000369549, 0.3003, 341.866, 177.83, 1.189, 0, -166940,
     "constants and vapour pressure: Thol Wang Lemmon & Span 2019 (unpublished equation as given in "
     "CoolProp); Hf: ATcT 1.112 (Ruscic et al.)",
     4.0, {{11.6977, 364.652}, {38.6164, 3653.18}, {26.8142, 1718.414},
      {-26.8142, 3436.828}}, {},
     "Jaeschke & Schley 1995 Int. J. Thermophys. 16:1381 as used in GERG-2008 (hyperbolic terms rewritten"
     " exactly)", 0, 2000},
    {"n-heptane", "nC7;heptane", "142-82-5", "C7H16",
     100.202e-3, 540.13, 2736000, 0.000431905, 0.3494, 371.533, 182.55, 0.17549, 0, -187340,
     "constants and vapour pressure: Span & Wagner 2003 Int. J. Thermophys. 24:41; Hf: ATcT 1.112 (Ruscic"
     " et al.)",
     4.0, {{13.7266, 339.578}, {43.5561, 3520.92}, {30.4707, 1672.39},
      {-30.4707, 3344.78}}, {},
     "Jaeschke & Schley 1995 Int. J. Thermophys. 16:1381 as used in GERG-2008 (hyperbolic terms rewritten"
     " exactly)", 0, 2000},
    {"n-octane", "nC8;octane", "111-65-9", "C8H18",
     114.229e-3, 568.74, 2483590, 0.000492368, 0.3975, 398.794, 216.37, 2.0746, 0, -208220,
     "constants and vapour pressure: Beckmueller Span Lemmon & Thol 2022 J. Phys. Chem. Ref. Data "
     "51:043103; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{17.47, 380.0}, {33.25, 1724.0}, {15.63, 3881.0}}, {},
     "Beckmueller Span Lemmon & Thol 2022 J. Phys. Chem. Ref. Data 51:043103", 0, 2000},
    {"n-nonane", "nC9;nonane", "111-84-2", "C9H20",
     128.2551e-3, 594.55, 2281000, 0.000552486, 0.4433, 423.913, 219.7, 0.44449, 0, -228200,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; Hf: CRC Handbook 95th "
     "ed.",
     4.0, {{18.0241, 313.708}, {53.3415, 3387.58}, {38.1235, 1629.764},
      {-38.1235, 3259.528}}, {},
     "Jaeschke & Schley 1995 Int. J. Thermophys. 16:1381 as used in GERG-2008 (hyperbolic terms rewritten"
     " exactly)", 0, 2000},
    {"n-decane", "nC10;decane", "124-18-5", "C10H22",
     142.28168e-3, 617.7, 2103000, 0.000609756, 0.4884, 447.27, 243.5, 1.4042, 0, -249500,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; Hf: CRC Handbook 95th "
     "ed.",
     4.0, {{21.0069, 329.894}, {58.3657, 3500.48}, {43.4931, 1672.528},
      {-43.4931, 3345.056}}, {},
     "Jaeschke & Schley 1995 Int. J. Thermophys. 16:1381 as used in GERG-2008 (hyperbolic terms rewritten"
     " exactly)", 0, 2000},
    {"hydrogen", "H2;normal hydrogen;r702", "1333-74-0", "H2",
     2.01588e-3, 33.145, 1296400, 6.44828e-05, -0.2187, 20.369, 13.957, 7357.8, 0.0, 0,
     "constants and vapour pressure: Leachman et al. 2009 J. Phys. Chem. Ref. Data 38:721",
     2.5, {{1.616, 531.0}, {-0.4117, 751.0}, {-0.792, 1989.0},
      {0.758, 2484.0}, {1.217, 6859.0}}, {},
     "Leachman et al. 2009 J. Phys. Chem. Ref. Data 38:721", 0, 2000},
    {"oxygen", "O2;r732", "7782-44-7", "O2",
     31.9988e-3, 154.581, 5043000, 7.33676e-05, 0.0222, 90.188, 54.361, 146.28, 0.0, 0,
     "constants and vapour pressure: Schmidt & Wagner 1985 Fluid Phase Equilib. 19:175 and Stewart "
     "Jacobsen & Wagner 1991 J. Phys. Chem. Ref. Data 20:917",
     3.51808732, {{1.02323928, 2246.3244}, {0.784357918, 11259.9763}, {0.00337183363, 1201.26209},
      {-0.0170864084, 69.0089445}, {0.0463751562, 5328.05445}}, {},
     "Planck-Einstein refit, as given in CoolProp, of the ideal part of Schmidt & Wagner 1985 Fluid Phase"
     " Equilib. 19:175", 0, 2000},
    {"carbon monoxide", "CO", "630-08-0", "CO",
     28.0101e-3, 132.86, 3494000, 9.21659e-05, 0.0497, 81.638, 68.16, 15537.0, 0.11, -110525,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: ATcT 1.112 (Ruscic et al.)",
     3.5, {{1.0128, 3089.0}}, {{2.2311e-07, 1.5}},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"water", "H2O;steam;r718", "7732-18-5", "H2O",
     18.015268e-3, 647.096, 22064000, 5.5948e-05, 0.3443, 373.124, 273.16, 611.65, 1.85, -241822,
     "constants and vapour pressure: Wagner & Pruss 2002 J. Phys. Chem. Ref. Data 31:387 (IAPWS-95); "
     "dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4.00632, {{0.012436, 832.999996}, {0.97315, 2289.0}, {1.2795, 5009.0},
      {0.96956, 5982.0}, {0.24873, 17800.0}}, {},
     "Wagner & Pruss 2002 J. Phys. Chem. Ref. Data 31:387 (IAPWS-95)", 0, 2000},
    {"hydrogen sulfide", "H2S;hydrogen sulphide", "7783-06-4", "H2S",
     34.08088e-3, 373.1, 9000000, 9.81354e-05, 0.1005, 212.855, 187.7, 23259.0, 0.97, -20600,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: CRC Handbook 95th ed.",
     4, {{1.1364, 1823.0}, {1.9721, 3965.0}}, {{1.4327e-06, 1.5}},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"helium", "He;helium-4;r704", "7440-59-7", "He",
     4.002602e-3, 5.1953, 228326, 5.51572e-05, -0.3835, 4.224, 2.1768, 5039.3, 0, 0,
     "constants and vapour pressure: Ortiz-Vega et al. 2019 (helium equation later issued as NIST IR "
     "8474); triple point columns hold the lambda point",
     2.5, {}, {},
     "Ortiz-Vega et al. 2019 (helium equation later issued as NIST IR 8474)", 0, 2000},
    {"argon", "Ar;r740", "7440-37-1", "Ar",
     39.948e-3, 150.687, 4863000, 7.45855e-05, -0.0022, 87.302, 83.806, 68892.0, 0, 0,
     "constants and vapour pressure: Tegeler Span & Wagner 1999 J. Phys. Chem. Ref. Data 28:779",
     2.5, {}, {},
     "Tegeler Span & Wagner 1999 J. Phys. Chem. Ref. Data 28:779", 0, 2000},
    {"nitric oxide", "NO;nitrogen monoxide", "10102-43-9", "NO",
     30.0061e-3, 180, 6480000, 5.8e-05, 0.582, 121.38, 109.5, 21890.0, 0.15, 91089,
     "Tc Pc Vc: Mathews 1972 Chem. Rev. 72:71; omega Tb triple point: ChemSep 8.3 databank; dipole: NIST "
     "CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     3.5, {{1.0, 172.4}, {-1.0, 344.8}, {0.925769, 2621.59},
      {0.138622, 4012.09}}, {},
     "Chase 1998 NIST-JANAF Thermochemical Tables 4th ed.; the terms at 172.4 K and 344.8 K are the exact"
     " two-level electronic contribution (spin-orbit splitting 119.8 1/cm) and were not fitted", 100, 2000},
    {"ammonia", "NH3;r717", "7664-41-7", "NH3",
     17.03052e-3, 405.56, 11363400, 7.3014e-05, 0.2557, 239.834, 195.495, 6055.8, 1.47, -45558,
     "constants and vapour pressure: Gao Wu Bell Harvey & Lemmon 2023 J. Phys. Chem. Ref. Data 52:013102;"
     " dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{2.224, 1646.0}, {3.148, 3965.0}, {0.9579, 7231.0}}, {},
     "Gao Wu Bell Harvey & Lemmon 2023 J. Phys. Chem. Ref. Data 52:013102", 0, 2000},
    {"sulfur dioxide", "SO2;sulphur dioxide;r764", "7446-09-5", "SO2",
     64.0638e-3, 430.64, 7886590, 0.000122026, 0.2561, 263.137, 197.7, 1666.1, 1.63, -296800,
     "constants and vapour pressure: Gao Wu Zhang & Lemmon 2016 J. Chem. Eng. Data 61:2859; dipole: NIST "
     "CCCBDB; Hf: CRC Handbook 95th ed.",
     4, {{1.0875, 783.0}, {1.916, 1864.0}}, {{7.397e-05, 1}},
     "Gao Wu Zhang & Lemmon 2016 J. Chem. Eng. Data 61:2859", 0, 2000},
    {"deuterium", "D2;normal deuterium", "7782-39-0", "D2",
     4.0282e-3, 38.34, 1679600, 5.80383e-05, -0.1363, 23.661, 18.724, 17189.0, 0.0, 0,
     "constants and vapour pressure: Richardson Leachman & Lemmon 2014 J. Phys. Chem. Ref. Data 43:013103",
     2.5, {{-3.54145, 7174.1}, {3.0326, 8635.0}, {-3.52422, 902.7},
      {-1.73421, 181.1}, {-3.57135, 438.5}, {2.14858, 5034.2},
      {6.23107, 269.9}, {-3.30425, 229.9}, {6.23098, 666.4},
      {-3.57137, 452.8}, {3.32901, 192.0}, {0.97782, 1187.6}}, {},
     "Richardson Leachman & Lemmon 2014 J. Phys. Chem. Ref. Data 43:013103", 0, 2000},
    {"parahydrogen", "para-hydrogen;p-H2", "", "H2",
     2.01588e-3, 32.938, 1285800, 6.43583e-05, -0.2186, 20.271, 13.8033, 7041.1, 0, -58,
     "constants and vapour pressure: Leachman et al. 2009 J. Phys. Chem. Ref. Data 38:721; Hf: computed "
     "from the rotational levels (relative to normal hydrogen)",
     2.5, {{4.30256, 499.0}, {13.0289, 826.5}, {-47.7365, 970.8},
      {50.0013, 1166.2}, {-18.6261, 1341.4}, {0.993973, 5395.0},
      {0.536078, 10185.0}}, {},
     "Leachman et al. 2009 J. Phys. Chem. Ref. Data 38:721", 0, 2000},
    {"neon", "Ne;r720", "7440-01-9", "Ne",
     20.179e-3, 44.4, 2661630, 4.14938e-05, -0.0355, 27.1, 24.56, 43417.0, 0, 0,
     "constants and vapour pressure: Thol et al. 2019 (unpublished equation as given in CoolProp)",
     2.5, {}, {},
     "Thol et al. 2019 (unpublished equation as given in CoolProp)", 0, 2000},
    {"krypton", "Kr;r784", "7439-90-9", "Kr",
     83.798e-3, 209.48, 5525000, 9.21659e-05, -0.0009, 119.735, 115.77, 73503.0, 0, 0,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785",
     2.5, {}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"xenon", "Xe", "7440-63-3", "Xe",
     131.293e-3, 289.733, 5842000, 0.000119048, 0.0036, 165.051, 161.4, 81748.0, 0, 0,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785",
     2.5, {}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"nitrous oxide", "N2O;dinitrogen monoxide;r744a", "10024-97-2", "N2O",
     44.0128e-3, 309.52, 7245000, 9.7371e-05, 0.1622, 184.684, 182.33, 87837.0, 0.17, 82574,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: ATcT 1.112 (Ruscic et al.)",
     3.5, {{2.1769, 879.0}, {1.6145, 2372.0}, {0.48393, 5447.0}}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"carbonyl sulfide", "COS;carbonyl sulphide", "463-58-1", "COS",
     60.0751e-3, 378.77, 6370000, 0.000134953, 0.0978, 222.989, 134.3, 64.435, 0.71, -142000,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: CRC Handbook 95th ed.",
     3.5, {{2.1651, 768.0}, {0.93456, 1363.0}, {1.0623, 3175.0},
      {0.34269, 12829.0}}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"chlorine", "Cl2", "7782-50-5", "Cl2",
     70.906e-3, 416.8654, 7642390, 0.000124069, 0.07, 239.198, 172.1712, 1381.0, 0.0, 0,
     "constants and vapour pressure: Thol Herrig Span & Lemmon 2021 AIChE J. 67:e17326",
     3.5, {{1.0256, 800.0}, {0.067756, 3000.0}, {0.14068, 8200.0}}, {},
     "Thol Herrig Span & Lemmon 2021 AIChE J. 67:e17326", 0, 2000},
    {"methanol", "MeOH;CH3OH;methyl alcohol", "67-56-1", "CH4O",
     32.04216e-3, 512.6, 8103500, 0.000116279, 0.5646, 337.632, 175.61, 0.18635, 1.7, -200700,
     "constants and vapour pressure: de Reuck & Craven 1993 IUPAC Thermodynamic Tables of the Fluid State"
     " 12; dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     3.9007912, {{10.992677, 2115.01542}, {18.33683, 1676.18569}, {-16.366004, 1935.16717},
      {-6.2332348, 1504.97016}, {2.8035363, 4222.83691}, {1.0778099, 5296.17127},
      {0.96965697, 273.36934}}, {},
     "de Reuck & Craven 1993 IUPAC Thermodynamic Tables of the Fluid State 12", 0, 2000},
    {"ethanol", "EtOH;C2H5OH;ethyl alcohol", "64-17-5", "C2H6O",
     46.06844e-3, 514.71, 6268000, 0.000168634, 0.6461, 351.57, 159.0, 0.0007185, 1.69, -234570,
     "constants and vapour pressure: Schroeder Penoncello & Schroeder 2014 J. Phys. Chem. Ref. Data "
     "43:043102; dipole: ChemSep 8.3 databank; Hf: ATcT 1.112 (Ruscic et al.)",
     4.43069, {{2.14326, 420.400201}, {5.09206, 1333.99964}, {6.60138, 1957.99802},
      {5.70777, 4420.00007}}, {},
     "Schroeder Penoncello & Schroeder 2014 J. Phys. Chem. Ref. Data 43:043102", 0, 2000},
    {"dimethyl ether", "DME;methoxymethane;re170", "115-10-6", "C2H6O",
     46.06844e-3, 400.378, 5336800, 0.00016835, 0.1961, 248.368, 131.66, 2.2107, 1.3, -184020,
     "constants and vapour pressure: Wu Zhou & Lemmon 2011 J. Phys. Chem. Ref. Data 40:023104; dipole: "
     "NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4.039, {{2.641, 361.0}, {2.123, 974.0}, {8.992, 1916.0},
      {6.191, 4150.0}}, {},
     "Wu Zhou & Lemmon 2011 J. Phys. Chem. Ref. Data 40:023104", 0, 2000},
    {"ethylene", "ethene;C2H4;r1150", "74-85-1", "C2H4",
     28.05376e-3, 282.35, 5041800, 0.000130945, 0.0866, 169.379, 103.989, 122.03, 0.0, 52560,
     "constants and vapour pressure: Smukala Span & Wagner 2000 J. Phys. Chem. Ref. Data 29:1053; Hf: "
     "ATcT 1.112 (Ruscic et al.)",
     4, {{2.49395851, 1251.56408}, {3.0027152, 1623.06116}, {2.5126584, 2203.11564},
      {3.99064217, 4400.45733}}, {},
     "Smukala Span & Wagner 2000 J. Phys. Chem. Ref. Data 29:1053", 0, 2000},
    {"propylene", "propene;r1270", "115-07-1", "C3H6",
     42.07974e-3, 364.211, 4555000, 0.000183251, 0.1461, 225.531, 87.953, 0.00074727, 0.36, 20370,
     "constants and vapour pressure: Lemmon Overhoff McLinden & Wagner 2010 (unpublished equation as "
     "given in CoolProp); dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{1.544, 324.0}, {4.013, 973.0}, {8.923, 1932.0},
      {6.02, 4317.0}}, {},
     "Lemmon Overhoff McLinden & Wagner 2010 (unpublished equation as given in CoolProp)", 0, 2000},
    {"1-butene", "but-1-ene;1-butylene", "106-98-9", "C4H8",
     56.10632e-3, 419.29, 4005100, 0.000235849, 0.1919, 266.844, 87.8, 6.1497e-07, 0.36, -30,
     "constants and vapour pressure: Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173; dipole: NIST "
     "CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     3.9197, {{2.9406, 274.0}, {6.5395, 951.0}, {14.535, 2127.0},
      {5.8971, 5752.0}}, {},
     "Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173", 0, 2000},
    {"isobutene", "isobutylene;2-methylpropene", "115-11-7", "C4H8",
     56.10632e-3, 418.09, 4009800, 0.000239808, 0.1926, 266.146, 132.4, 0.67619, 0.5, -17600,
     "constants and vapour pressure: Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173; dipole: NIST "
     "CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{4.8924, 399.0}, {7.832, 1270.0}, {7.2867, 2005.0},
      {8.7293, 4017.0}}, {},
     "Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173", 0, 2000},
    {"cis-2-butene", "cis-butene;(z)-but-2-ene", "590-18-1", "C4H8",
     56.10632e-3, 435.75, 4225500, 0.000235627, 0.2024, 276.874, 134.3, 0.26365, 0.26, -7330,
     "constants and vapour pressure: Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173; dipole: NIST "
     "CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     3.9687, {{3.2375, 248.0}, {7.0437, 1183.0}, {11.414, 2092.0},
      {7.3722, 4397.0}}, {},
     "Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173", 0, 2000},
    {"trans-2-butene", "trans-butene;(e)-but-2-ene", "624-64-6", "C4H8",
     56.10632e-3, 428.61, 4027300, 0.000237361, 0.2101, 274.03, 167.6, 74.817, 0.0, -11180,
     "constants and vapour pressure: Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173; Hf: ATcT "
     "1.112 (Ruscic et al.)",
     3.9988, {{5.3276, 362.0}, {13.29, 1603.0}, {9.6745, 3729.0},
      {0.40087, 4527.0}}, {},
     "Lemmon & Ihmels 2005 Fluid Phase Equilib. 228-229:173", 0, 2000},
    {"propadiene", "allene", "463-49-0", "C3H4",
     40.06386e-3, 394, 5250000, 0.0001739, 0.122, 238.77, 136.87, 18.25, 0.0, 190160,
     "Tc Pc: Tsonopoulos & Ambrose 1996 J. Chem. Eng. Data 41:645; Vc: ChemSep 8.3 databank; omega Tb "
     "triple point: ChemSep 8.3 databank; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{1.91827, 489.012}, {6.79757, 1348.71}, {4.05545, 2988.59},
      {2.6463, 5582.9}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 1500},
    {"1,3-butadiene", "butadiene;buta-1,3-diene", "106-99-0", "C4H6",
     54.09044e-3, 425, 4320000, 0.000221, 0.195, 268.62, 164.25, 69.2, 0, 110000,
     "Tc Pc Vc: Tsonopoulos & Ambrose 1996 J. Chem. Eng. Data 41:645; omega Tb triple point: ChemSep 8.3 "
     "databank; Hf: CRC Handbook 95th ed.",
     4, {{1.26378, 207.644}, {3.41835, 736.353}, {9.15681, 1353.34},
      {5.64725, 2183.45}, {4.33525, 5327.12}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 1500},
    {"acetylene", "ethyne;C2H2", "74-86-2", "C2H2",
     26.03728e-3, 308.3, 6138000, 0.0001122, 0.189, unknown, 192.4, 127400.0, 0.0, 228320,
     "Tc Pc Vc: Tsonopoulos & Ambrose 1996 J. Chem. Eng. Data 41:645; omega Tb triple point: ChemSep 8.3 "
     "databank; no normal boiling point (sublimes at 188.4 K); Hf: ATcT 1.112 (Ruscic et al.)",
     3.5, {{2.27257, 884.814}, {1.78243, 1084.29}, {1.47792, 3135.0},
      {1.97435, 5346.78}}, {},
     "Chase 1998 NIST-JANAF Thermochemical Tables 4th ed.", 100, 2000},
    {"propyne", "methylacetylene;methyl acetylene", "74-99-7", "C3H4",
     40.06386e-3, 402.38, 5626000, 0.000163577, 0.2036, 250.12, 170.45, 414.9, 0.78, 185830,
     "Tc Pc Vc omega: Polt Platzer & Maurer 1992 Chem. Tech. (Leipzig) p. 216; Tb triple point: ChemSep "
     "8.3 databank; dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{2.44252, 495.566}, {5.12866, 1285.36}, {4.76691, 2726.23},
      {2.84656, 5264.11}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 2000},
    {"neopentane", "2,2-dimethylpropane;neoC5", "463-82-1", "C5H12",
     72.14878e-3, 433.74, 3196000, 0.00030581, 0.1961, 282.655, 256.6, 35401.0, 0.0, -168000,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; Hf: CRC Handbook 95th "
     "ed.",
     4, {{14.422, 710.0}, {12.868, 1725.0}, {17.247, 3280.0},
      {12.663, 7787.0}}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"cyclopentane", "cC5", "287-92-3", "C5H10",
     70.1329e-3, 511.72, 4582760, 0.000255102, 0.2019, 322.4, 179.7, 8.9164, 0, -76400,
     "constants and vapour pressure: Gedanitz Davila & Lemmon 2015 J. Chem. Eng. Data 60:1331; Hf: CRC "
     "Handbook 95th ed.",
     4.0, {{1.34, 230.0}, {13.4, 1180.0}, {17.4, 2200.0},
      {6.65, 5200.0}}, {},
     "Gedanitz Davila & Lemmon 2015 J. Chem. Eng. Data 60:1331", 0, 2000},
    {"methylcyclopentane", "MCP", "96-37-7", "C6H12",
     84.15948e-3, 532.7, 3790000, 0.000318, 0.227, 344.98, 130.73, 0.0002245, 0, -106200,
     "Tc Pc Vc: Daubert 1996 J. Chem. Eng. Data 41:365; omega Tb triple point: ChemSep 8.3 databank; Hf: "
     "CRC Handbook 95th ed.",
     4, {{2.55453, 60.0}, {11.0671, 955.081}, {19.6837, 1835.04},
      {10.5595, 3281.98}, {4.26143, 7700.1}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 2000},
    {"cyclohexane", "cC6", "110-82-7", "C6H12",
     84.15948e-3, 553.6, 4082400, 0.000310174, 0.2098, 353.865, 279.47, 5240.2, 0, -122080,
     "constants and vapour pressure: Zhou Liu Penoncello & Lemmon 2014 J. Phys. Chem. Ref. Data "
     "43:043105; Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{4.45369, 417.335}, {22.7967, 1383.98}, {17.2873, 2757.35},
      {2.88432, 4869.26}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 2000},
    {"methylcyclohexane", "MCH", "108-87-2", "C7H14",
     98.18606e-3, 572.1, 3480000, 0.000369, 0.235, 374.09, 146.58, 0.0001523, 0, -154700,
     "Tc Pc Vc: Daubert 1996 J. Chem. Eng. Data 41:365; omega Tb triple point: ChemSep 8.3 databank; Hf: "
     "CRC Handbook 95th ed.",
     4, {{7.14219, 380.898}, {27.778, 1369.9}, {19.5126, 3172.13},
      {3.34523, 8686.17}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 100, 2000},
    {"benzene", "C6H6", "71-43-2", "C6H6",
     78.1118e-3, 562.02, 4894000, 0.000256279, 0.2097, 353.216, 278.674, 4783.8, 0.0, 83180,
     "constants and vapour pressure: Thol Lemmon & Span 2012 High Temp. High Press. 41:81; Hf: ATcT 1.112"
     " (Ruscic et al.)",
     3.94645, {{7.36374, 4116.0}, {18.649, 1511.0}, {4.01834, 630.0}}, {},
     "Thol Lemmon & Span 2012 High Temp. High Press. 41:81", 0, 2000},
    {"toluene", "methylbenzene", "108-88-3", "C7H8",
     92.13842e-3, 591.75, 4126000, 0.000315557, 0.2657, 383.746, 178.0, 0.039394, 0.33, 50410,
     "constants and vapour pressure: Lemmon & Span 2006 J. Chem. Eng. Data 51:785; dipole: NIST CCCBDB; "
     "Hf: ATcT 1.112 (Ruscic et al.)",
     4, {{1.6994, 190.0}, {8.0577, 797.0}, {17.059, 1619.0},
      {8.4567, 3072.0}, {8.6423, 7915.0}}, {},
     "Lemmon & Span 2006 J. Chem. Eng. Data 51:785", 0, 2000},
    {"ethylbenzene", "ethyl benzene", "100-41-4", "C8H10",
     106.165e-3, 617.12, 3622400, 0.000364828, 0.305, 409.314, 178.2, 0.0040028, 0.59, 29900,
     "constants and vapour pressure: Zhou Wu & Lemmon 2012 J. Phys. Chem. Ref. Data 41:023103; dipole: "
     "NIST CCCBDB; Hf: CRC Handbook 95th ed.",
     5.2557889, {{9.7329909, 585.0}, {11.201832, 4420.0}, {25.440749, 1673.0}}, {},
     "Zhou Wu & Lemmon 2012 J. Phys. Chem. Ref. Data 41:023103", 0, 2000},
    {"o-xylene", "ortho-xylene;1,2-dimethylbenzene", "95-47-6", "C8H10",
     106.165e-3, 630.259, 3737500, 0.000372509, 0.3118, 417.521, 247.985, 22.806, 0.63, 19100,
     "constants and vapour pressure: Zhou Wu & Lemmon 2012 J. Phys. Chem. Ref. Data 41:023103; dipole: "
     "ChemSep 8.3 databank; Hf: CRC Handbook 95th ed.",
     3.748798, {{4.754892, 225.0}, {6.915052, 627.0}, {25.84813, 1726.0},
      {10.93886, 4941.0}}, {},
     "Zhou Wu & Lemmon 2012 J. Phys. Chem. Ref. Data 41:023103", 0, 2000},
    {"n-undecane", "nC11;undecane", "1120-21-4", "C11H24",
     156.30826e-3, 638.8, 1990400, 0.000660102, 0.539, 468.934, 247.541, 0.44606, 0, -270800,
     "constants and vapour pressure: Aleksandrov Gerasimov & Grigorev 2011 Therm. Eng. 58:691; Hf: CRC "
     "Handbook 95th ed.",
     4, {{23.1634, 320.867}, {48.4005, 1670.25}, {20.9304, 4575.03}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 200, 1000},
    {"n-dodecane", "nC12;dodecane", "112-40-3", "C12H26",
     170.33484e-3, 658.1, 1817000, 0.00075188, 0.5742, 489.442, 263.6, 0.62621, 0, -289400,
     "constants and vapour pressure: Lemmon & Huber 2004 Energy Fuels 18:960; Hf: CRC Handbook 95th ed.",
     4, {{25.0296, 305.298}, {52.4321, 1645.3}, {21.6872, 4392.88}}, {},
     "Frenkel et al. 1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 200, 1000},
    {"r134a", "r-134a;1,1,1,2-tetrafluoroethane", "811-97-2", "C2H2F4",
     102.032e-3, 374.21, 4059280, 0.00019932, 0.3268, 247.076, 169.85, 389.56, 2.058, -907100,
     "constants and vapour pressure: Tillner-Roth & Baehr 1994 J. Phys. Chem. Ref. Data 23:657; dipole: "
     "Meyer & Morrison 1991 J. Phys. Chem. 95:3860; Hf: Yaws 2014 (one source only)",
     4, {{0.992292, 60.0761}, {6.68929, 665.037}, {9.16978, 1833.44}}, {},
     "Tillner-Roth & Baehr 1994 J. Phys. Chem. Ref. Data 23:657; guided above 800 K by Frenkel et al. "
     "1994 Thermodynamics of Organic Compounds in the Gas State (TRC)", 170, 455},
    {"r32", "r-32;difluoromethane", "75-10-5", "CH2F2",
     52.024e-3, 351.255, 5782000, 0.000122698, 0.2769, 221.499, 136.34, 48.0, 1.97, -451040,
     "constants and vapour pressure: Tillner-Roth & Yokozeki 1997 J. Phys. Chem. Ref. Data 26:1273; "
     "dipole: NIST CCCBDB; Hf: ATcT 1.112 (Ruscic et al.)",
     4.004486, {{1.160761, 798.000007}, {2.645151, 4184.99995}, {5.794987, 1805.99999},
      {1.129475, 11510.0001}}, {},
     "Tillner-Roth & Yokozeki 1997 J. Phys. Chem. Ref. Data 26:1273", 0, 2000},
    {"r125", "r-125;pentafluoroethane", "354-33-6", "C2HF5",
     120.0214e-3, 339.173, 3617700, 0.000209249, 0.3052, 225.061, 172.52, 2914.0, 1.563, -1100400,
     "constants and vapour pressure: Lemmon & Jacobsen 2005 J. Phys. Chem. Ref. Data 34:69; dipole: Meyer"
     " & Morrison 1991 J. Phys. Chem. 95:3860; Hf: CRC Handbook 95th ed.",
     0, {{2.303, 313.99958}, {5.086, 755.999658}, {7.3, 1707.00005}}, {{3.0630018, 0.1}},
     "Lemmon & Jacobsen 2005 J. Phys. Chem. Ref. Data 34:69", 0, 2000},
    {"r1234yf", "r-1234yf;2,3,3,3-tetrafluoropropene", "754-12-1", "C3H2F4",
     114.0416e-3, 367.85, 3384400, 0.000239234, 0.2764, 243.692, 121.6, 0.41268, 2.48, unknown,
     "constants and vapour pressure: Lemmon & Akasaka 2022 Int. J. Thermophys. 43:119; dipole: commonly "
     "quoted value (unverified); Hf: no evaluated value",
     4.0, {{8.65, 512.0}, {9.75, 1570.0}, {2.11, 4500.0}}, {},
     "Lemmon & Akasaka 2022 Int. J. Thermophys. 43:119", 0, 2000},
};
// clang-format on

Compound to_compound(const CompoundRow& row) {
    Compound compound{row.name,     row.aliases,  row.cas,    row.formula,     row.M,
                      row.Tc,       row.Pc,       row.Vc,     row.omega,       row.T_boiling,
                      row.T_triple, row.P_triple, row.dipole, row.h_formation, row.source};
    IdealGas& gas = compound.ideal_gas;
    gas = {.c0 = row.c0, .source = row.ideal_gas_source, .T_min = row.T_min, .T_max = row.T_max};
    for (const auto& term : row.einstein) {
        if (term.n != 0) gas.einstein.push_back(term);
    }
    for (const auto& term : row.powers) {
        if (term.c != 0) gas.powers.push_back(term);
    }
    return compound;
}

}  // namespace

std::span<const Compound> builtin_compounds() {
    static const std::vector<Compound> compounds = [] {
        std::vector<Compound> all;
        for (const CompoundRow& row : compound_rows) all.push_back(to_compound(row));
        return all;
    }();
    return compounds;
}

}  // namespace isenthalp::thermo
