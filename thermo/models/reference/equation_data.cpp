// The coefficients of the reference equations. They were read from the compilation in CoolProp (Bell,
// Wronski, Quoilin and Lemort 2014, Ind. Eng. Chem. Res. 53:2498); each entry names the primary paper.
//
// The saturation lines in superancillary_data.cpp are fitted to these figures, and must follow them.
#include "thermo/models/reference/equations.hpp"

namespace isenthalp::thermo {
namespace {

using term::exponential, term::gao, term::gaussian, term::power;

// clang-format off
constexpr Term water_terms[] = {
    power(0.012533547935523, 1, -0.5), power(7.8957634722828, 1, 0.875), power(-8.7803203303561, 1, 1),
    power(0.31802509345418, 2, 0.5), power(-0.26145533859358, 2, 0.75), power(-0.0078199751687981, 3, 0.375),
    power(0.0088089493102134, 4, 1), exponential(-0.66856572307965, 1, 4, 1),
    exponential(0.20433810950965, 1, 6, 1), exponential(-6.6212605039687e-05, 1, 12, 1),
    exponential(-0.19232721156002, 2, 1, 1), exponential(-0.25709043003438, 2, 5, 1),
    exponential(0.16074868486251, 3, 4, 1), exponential(-0.040092828925807, 4, 2, 1),
    exponential(3.9343422603254e-07, 4, 13, 1), exponential(-7.5941377088144e-06, 5, 9, 1),
    exponential(0.00056250979351888, 7, 3, 1), exponential(-1.5608652257135e-05, 9, 4, 1),
    exponential(1.1537996422951e-09, 10, 11, 1), exponential(3.6582165144204e-07, 11, 4, 1),
    exponential(-1.3251180074668e-12, 13, 13, 1), exponential(-6.2639586912454e-10, 15, 1, 1),
    exponential(-0.10793600908932, 1, 7, 2), exponential(0.017611491008752, 2, 1, 2),
    exponential(0.22132295167546, 2, 9, 2), exponential(-0.40247669763528, 2, 10, 2),
    exponential(0.58083399985759, 3, 10, 2), exponential(0.0049969146990806, 4, 3, 2),
    exponential(-0.031358700712549, 4, 7, 2), exponential(-0.74315929710341, 4, 10, 2),
    exponential(0.4780732991548, 5, 10, 2), exponential(0.020527940895948, 6, 6, 2),
    exponential(-0.13636435110343, 6, 10, 2), exponential(0.014180634400617, 7, 10, 2),
    exponential(0.0083326504880713, 9, 1, 2), exponential(-0.029052336009585, 9, 2, 2),
    exponential(0.038615085574206, 9, 3, 2), exponential(-0.020393486513704, 9, 4, 2),
    exponential(-0.0016554050063734, 9, 8, 2), exponential(0.0019955571979541, 10, 6, 2),
    exponential(0.00015870308324157, 10, 9, 2), exponential(-1.638856834253e-05, 12, 8, 2),
    exponential(0.043613615723811, 3, 16, 3), exponential(0.034994005463765, 4, 22, 3),
    exponential(-0.076788197844621, 4, 23, 3), exponential(0.022446277332006, 5, 23, 3),
    exponential(-6.2689710414685e-05, 14, 10, 4), exponential(-5.5711118565645e-10, 3, 50, 6),
    exponential(-0.19905718354408, 6, 44, 6), exponential(0.31777497330738, 6, 46, 6),
    exponential(-0.11841182425981, 6, 50, 6), gaussian(-31.306260323435, 3, 0, 20, 1, 150, 1.21),
    gaussian(31.546140237781, 3, 1, 20, 1, 150, 1.21), gaussian(-2521.3154341695, 3, 4, 20, 1, 250, 1.25),
};
constexpr NonAnalyticTerm water_non_analytic[] = {
    {-0.14874640856724, 3.5, 0.85, 0.3, 0.32, 0.2, 28, 700},
    {0.31806110878444, 3.5, 0.95, 0.3, 0.32, 0.2, 32, 800},
};
constexpr IdealGas::Einstein water_einstein[] = {
    {0.012436, 832.99999629832}, {0.97315, 2289.0000011931}, {1.2795, 5009.0000015197},
    {0.96956, 5982.0000004042}, {0.24873, 17800.000014508},
};

constexpr Term nitrogen_terms[] = {
    power(0.924803575275, 1, 0.25), power(-0.492448489428, 1, 0.875), power(0.661883336938, 2, 0.5),
    power(-1.92902649201, 2, 0.875), power(-0.0622469309629, 3, 0.375), power(0.349943957581, 3, 0.75),
    exponential(0.564857472498, 1, 0.5, 1), exponential(-1.61720005987, 1, 0.75, 1),
    exponential(-0.481395031883, 1, 2, 1), exponential(0.421150636384, 3, 1.25, 1),
    exponential(-0.0161962230825, 3, 3.5, 1), exponential(0.172100994165, 4, 1, 1),
    exponential(0.00735448924933, 6, 0.5, 1), exponential(0.0168077305479, 6, 3, 1),
    exponential(-0.00107626664179, 7, 0, 1), exponential(-0.0137318088513, 7, 2.75, 1),
    exponential(0.000635466899859, 8, 0.75, 1), exponential(0.00304432279419, 8, 2.5, 1),
    exponential(-0.0435762336045, 1, 4, 2), exponential(-0.0723174889316, 2, 6, 2),
    exponential(0.0389644315272, 3, 6, 2), exponential(-0.021220136391, 4, 3, 2),
    exponential(0.00408822981509, 5, 3, 2), exponential(-5.51990017984e-05, 8, 6, 2),
    exponential(-0.0462016716479, 4, 16, 3), exponential(-0.00300311716011, 5, 11, 3),
    exponential(0.0368825891208, 5, 15, 3), exponential(-0.0025585684622, 8, 12, 3),
    exponential(0.00896915264558, 3, 12, 4), exponential(-0.0044151337035, 5, 7, 4),
    exponential(0.00133722924858, 6, 4, 4), exponential(0.000264832491957, 9, 16, 4),
    gaussian(19.6688194015, 1, 0, 20, 1, 325, 1.16), gaussian(-20.911560073, 1, 1, 20, 1, 325, 1.16),
    gaussian(0.0167788306989, 3, 2, 15, 1, 300, 1.13), gaussian(2627.67566274, 2, 3, 25, 1, 275, 1.25),
};
constexpr IdealGas::Einstein nitrogen_einstein[] = {
    {1.012941, 3364.011},
};
constexpr ReferenceEquation::IdealPower nitrogen_ideal_powers[] = {
    {-0.0001934819, -1}, {-1.247742e-05, -2}, {6.678326e-08, -3},
};

constexpr Term carbon_dioxide_terms[] = {
    power(0.388568232032, 1, 0), power(2.93854759427, 1, 0.75), power(-5.5867188535, 1, 1),
    power(-0.767531995925, 1, 2), power(0.317290055804, 2, 0.75), power(0.548033158978, 2, 2),
    power(0.122794112203, 3, 0.75), exponential(2.16589615432, 1, 1.5, 1),
    exponential(1.58417351097, 2, 1.5, 1), exponential(-0.231327054055, 4, 2.5, 1),
    exponential(0.0581169164314, 5, 0, 1), exponential(-0.553691372054, 5, 1.5, 1),
    exponential(0.489466159094, 5, 2, 1), exponential(-0.0242757398435, 6, 0, 1),
    exponential(0.0624947905017, 6, 1, 1), exponential(-0.121758602252, 6, 2, 1),
    exponential(-0.370556852701, 1, 3, 2), exponential(-0.0167758797004, 1, 6, 2),
    exponential(-0.11960736638, 4, 3, 2), exponential(-0.0456193625088, 4, 6, 2),
    exponential(0.0356127892703, 4, 8, 2), exponential(-0.00744277271321, 7, 6, 2),
    exponential(-0.00173957049024, 8, 0, 2), exponential(-0.0218101212895, 2, 7, 3),
    exponential(0.0243321665592, 3, 12, 3), exponential(-0.0374401334235, 3, 16, 3),
    exponential(0.143387157569, 5, 22, 4), exponential(-0.134919690833, 5, 24, 4),
    exponential(-0.0231512250535, 6, 16, 4), exponential(0.0123631254929, 7, 24, 4),
    exponential(0.00210583219729, 8, 8, 4), exponential(-0.000339585190264, 10, 2, 4),
    exponential(0.00559936517716, 4, 28, 5), exponential(-0.000303351180556, 8, 14, 6),
    gaussian(-213.654886883, 2, 1, 25, 1, 325, 1.16), gaussian(26641.5691493, 2, 0, 25, 1, 300, 1.19),
    gaussian(-24027.2122046, 2, 1, 25, 1, 300, 1.19), gaussian(-283.41603424, 3, 3, 15, 1, 275, 1.25),
    gaussian(212.472844002, 3, 3, 20, 1, 275, 1.22),
};
constexpr NonAnalyticTerm carbon_dioxide_non_analytic[] = {
    {-0.666422765408, 3.5, 0.875, 0.3, 0.7, 0.3, 10, 275},
    {0.726086323499, 3.5, 0.925, 0.3, 0.7, 0.3, 10, 275}, {0.0550686686128, 3, 0.875, 0.3, 0.7, 1, 12.5, 275},
};
constexpr IdealGas::Einstein carbon_dioxide_einstein[] = {
    {1.99427042, 958.499558966}, {0.62105248, 1858.80114558}, {0.41195293, 2061.101141656},
    {1.04028922, 3443.899076288}, {0.08327678, 8238.200351344},
};

constexpr Term methane_terms[] = {
    power(0.04367901028, 1, -0.5), power(0.6709236199, 1, 0.5), power(-1.765577859, 1, 1),
    power(0.8582330241, 2, 0.5), power(-1.206513052, 2, 1), power(0.512046722, 2, 1.5),
    power(-0.0004000010791, 2, 4.5), power(-0.01247842423, 3, 0), power(0.03100269701, 4, 1),
    power(0.001754748522, 4, 3), power(-3.171921605e-06, 8, 1), power(-2.24034684e-06, 9, 3),
    power(2.947056156e-07, 10, 3), exponential(0.1830487909, 1, 0, 1), exponential(0.1511883679, 1, 1, 1),
    exponential(-0.4289363877, 1, 2, 1), exponential(0.06894002446, 2, 0, 1),
    exponential(-0.01408313996, 4, 0, 1), exponential(-0.0306305483, 5, 2, 1),
    exponential(-0.02969906708, 6, 2, 1), exponential(-0.01932040831, 1, 5, 2),
    exponential(-0.1105739959, 2, 5, 2), exponential(0.09952548995, 3, 5, 2),
    exponential(0.008548437825, 4, 2, 2), exponential(-0.06150555662, 4, 4, 2),
    exponential(-0.04291792423, 3, 12, 3), exponential(-0.0181320729, 5, 8, 3),
    exponential(0.0344590476, 5, 10, 3), exponential(-0.00238591945, 8, 10, 3),
    exponential(-0.01159094939, 2, 10, 4), exponential(0.06641693602, 3, 14, 4),
    exponential(-0.0237154959, 4, 12, 4), exponential(-0.03961624905, 4, 18, 4),
    exponential(-0.01387292044, 4, 22, 4), exponential(0.03389489599, 5, 18, 4),
    exponential(-0.002927378753, 6, 14, 4), gaussian(9.324799946e-05, 2, 2, 20, 1, 200, 1.07),
    gaussian(-6.287171518, 0, 0, 40, 1, 250, 1.11), gaussian(12.71069467, 0, 1, 40, 1, 250, 1.11),
    gaussian(-6.423953466, 0, 2, 40, 1, 250, 1.11),
};
constexpr IdealGas::Einstein methane_einstein[] = {
    {0.008449, 648}, {4.6942, 1957}, {3.4865, 3895}, {1.6572, 5705}, {1.4115, 15080},
};

constexpr Term ethane_terms[] = {
    power(0.83440745735241, 1, 0.25), power(-1.4287360607171, 1, 1), power(0.34430242210927, 2, 0.25),
    power(-0.42096677920265, 2, 0.75), power(0.012094500886549, 4, 0.75),
    exponential(-0.57976201597341, 1, 2, 1), exponential(-0.033127037870838, 1, 4.25, 1),
    exponential(-0.1175165489413, 2, 0.75, 1), exponential(-0.11160957833067, 2, 2.25, 1),
    exponential(0.062181592654406, 3, 3, 1), exponential(0.098481795434443, 6, 1, 1),
    exponential(-0.098268582682358, 6, 1.25, 1), exponential(-0.00023977831007049, 7, 2.75, 1),
    exponential(0.00069885663328821, 9, 1, 1), exponential(1.9665987803305e-05, 10, 2, 1),
    exponential(-0.014586152207928, 2, 2.5, 2), exponential(0.046354100536781, 4, 5.5, 2),
    exponential(0.0060764622180645, 4, 7, 2), exponential(-0.0026447330147828, 5, 0.5, 2),
    exponential(-0.042931872689904, 5, 5.5, 2), exponential(0.0029987786517263, 6, 2.5, 2),
    exponential(0.005291933517501, 8, 4, 2), exponential(-0.0010383897798198, 9, 2, 2),
    exponential(-0.054260348214694, 2, 10, 3), exponential(-0.21959362918493, 3, 16, 3),
    exponential(0.35362456650354, 3, 18, 3), exponential(-0.12477390173714, 3, 20, 3),
    exponential(0.18425693591517, 4, 14, 3), exponential(-0.16192256436754, 4, 18, 3),
    exponential(-0.082770876149064, 5, 12, 3), exponential(0.050160758096437, 5, 19, 3),
    exponential(0.0093614326336655, 6, 7, 3), exponential(-0.00027839186242864, 11, 15, 3),
    exponential(2.3560274071481e-05, 14, 9, 3), exponential(0.0039238329738527, 3, 26, 4),
    exponential(-0.00076488325813618, 3, 28, 4), exponential(-0.004994430444073, 4, 28, 4),
    exponential(0.0018593386407186, 8, 22, 4), exponential(-0.00061404353331199, 10, 13, 4),
    gaussian(-0.0023312179367924, 1, 0, 15, 1, 150, 1.05),
    gaussian(0.002930104790876, 1, 3, 15, 1, 150, 1.05),
    gaussian(-0.00026912472842883, 3, 3, 15, 1, 150, 1.05), gaussian(184.13834111814, 3, 0, 20, 1, 275, 1.22),
    gaussian(-10.397127984854, 2, 3, 20, 1, 400, 1.16),
};
constexpr IdealGas::Einstein ethane_einstein[] = {
    {1.117433359, 430.23082795003}, {3.467773215, 1224.3158999519}, {6.94194464, 2014.1206399365},
    {5.970850948, 4268.3436312569},
};

constexpr Term propane_terms[] = {
    power(0.042910051, 4, 1), power(1.7313671, 1, 0.33), power(-2.4516524, 1, 0.8),
    power(0.34157466, 2, 0.43), power(-0.46047898, 2, 0.9), exponential(-0.66847295, 1, 2.46, 1),
    exponential(0.20889705, 3, 2.09, 1), exponential(0.19421381, 6, 0.88, 1),
    exponential(-0.22917851, 6, 1.09, 1), exponential(-0.60405866, 2, 3.25, 2),
    exponential(0.066680654, 3, 4.62, 2), gaussian(0.017534618, 1, 0.76, 0.963, 1.283, 2.33, 0.684),
    gaussian(0.33874242, 1, 2.5, 1.977, 0.6936, 3.47, 0.829),
    gaussian(0.22228777, 1, 2.75, 1.917, 0.788, 3.15, 1.419),
    gaussian(-0.23219062, 2, 3.05, 2.307, 0.473, 3.19, 0.817),
    gaussian(-0.09220694, 2, 2.55, 2.546, 0.8577, 0.92, 1.5),
    gaussian(-0.47575718, 4, 8.4, 3.28, 0.271, 18.8, 1.426),
    gaussian(-0.017486824, 1, 6.75, 14.6, 0.948, 547.8, 1.093),
};
constexpr IdealGas::Einstein propane_einstein[] = {
    {3.043, 392.99998742}, {5.874, 1236.99982393}, {9.337, 1984.00007673}, {7.922, 4351.00016473},
};

constexpr Term n_butane_terms[] = {
    power(2.5536998241635, 1, 0.5), power(-4.4585951806696, 1, 1), power(0.82425886369063, 1, 1.5),
    power(0.11215007011442, 2, 0), power(-0.035910933680333, 3, 0.5), power(0.016790508518103, 4, 0.5),
    power(0.032734072508724, 4, 0.75), exponential(0.95571232982005, 1, 2, 1),
    exponential(-1.0003385753419, 1, 2.5, 1), exponential(0.085581548803855, 2, 2.5, 1),
    exponential(-0.025147918369616, 7, 1.5, 1), exponential(-0.0015202958578918, 8, 1, 1),
    exponential(0.004706068232642, 8, 1.5, 1), exponential(-0.097845414174006, 1, 4, 2),
    exponential(-0.04831790415876, 2, 7, 2), exponential(0.17841271865468, 3, 3, 2),
    exponential(0.018173836739334, 3, 7, 2), exponential(-0.11399068074953, 4, 3, 2),
    exponential(0.019329896666669, 5, 1, 2), exponential(0.001157587740101, 5, 6, 2),
    exponential(0.00015253808698116, 10, 0, 2), exponential(-0.043688558458471, 2, 6, 3),
    exponential(-0.0082403190629989, 6, 13, 3), gaussian(-0.028390056949441, 1, 2, 10, 0.85, 150, 1.16),
    gaussian(0.0014904666224681, 2, 0, 10, 1, 200, 1.13),
};
constexpr IdealGas::Einstein n_butane_einstein[] = {
    {5.54913289, 329.40404418063}, {11.4648996, 1420.173659919}, {7.59987584, 2113.089379937},
    {9.66033239, 4240.8572998723},
};

constexpr Term isobutane_terms[] = {
    power(2.0686820727966, 1, 0.5), power(-3.6400098615204, 1, 1), power(0.51968754427244, 1, 1.5),
    power(0.17745845870123, 2, 0), power(-0.12361807851599, 3, 0.5), power(0.045145314010528, 4, 0.5),
    power(0.03047647996598, 4, 0.75), exponential(0.75508387706302, 1, 2, 1),
    exponential(-0.85885381015629, 1, 2.5, 1), exponential(0.036324009830684, 2, 2.5, 1),
    exponential(-0.01954879945055, 7, 1.5, 1), exponential(-0.004445239290496, 8, 1, 1),
    exponential(0.004641076366646, 8, 1.5, 1), exponential(-0.071444097992825, 1, 4, 2),
    exponential(-0.080765060030713, 2, 7, 2), exponential(0.15560460945053, 3, 3, 2),
    exponential(0.0020318752160332, 3, 7, 2), exponential(-0.10624883571689, 4, 3, 2),
    exponential(0.039807690546305, 5, 1, 2), exponential(0.016371431292386, 5, 6, 2),
    exponential(0.00053212200682628, 10, 0, 2), exponential(-0.0078681561156387, 2, 6, 3),
    exponential(-0.0030981191888963, 6, 13, 3), gaussian(-0.042276036810382, 1, 2, 10, 0.85, 150, 1.16),
    gaussian(-0.0053001044558079, 2, 0, 10, 1, 200, 1.13),
};
constexpr IdealGas::Einstein isobutane_einstein[] = {
    {4.94641014, 387.94064121462}, {4.09475197, 973.80782086185}, {15.6632824, 1772.7110299409},
    {9.73918122, 4228.5242419784},
};

constexpr Term ethylene_terms[] = {
    power(1.861742910067, 1, 0.5), power(-3.0913708460844, 1, 1), power(-0.17384817095516, 1, 2.5),
    power(0.08037098569284, 2, 0), power(0.23682707317354, 2, 2), power(0.021922786610247, 4, 0.5),
    exponential(0.11827885813193, 1, 1, 1), exponential(-0.021736384396776, 1, 4, 1),
    exponential(0.044007990661139, 3, 1.25, 1), exponential(0.12554058863881, 4, 2.75, 1),
    exponential(-0.13167945577241, 5, 2.25, 1), exponential(-0.0052116984575897, 7, 1, 1),
    exponential(0.00015236081265419, 10, 0.75, 1), exponential(-2.4505335342756e-05, 11, 0.5, 1),
    exponential(0.28970524924022, 1, 2.5, 2), exponential(-0.18075836674288, 1, 3.5, 2),
    exponential(0.15057272878461, 2, 4, 2), exponential(-0.14093151754458, 2, 6, 2),
    exponential(0.022755109070253, 4, 1.5, 2), exponential(0.014026070529061, 4, 5, 2),
    exponential(0.0061697454296214, 6, 4.5, 2), exponential(-0.00041286083451333, 7, 15, 3),
    exponential(0.012885388714785, 4, 20, 4), exponential(-0.069128692157093, 5, 23, 4),
    exponential(0.10936225568483, 6, 22, 4), exponential(-0.0081818875271794, 6, 29, 4),
    exponential(-0.05641847211717, 7, 19, 4), exponential(0.0016517867750633, 8, 15, 4),
    exponential(0.0095904006517001, 9, 13, 4), exponential(-0.0026236572984886, 10, 10, 4),
    gaussian(-50.242414011355, 2, 1, 25, 1, 325, 1.16), gaussian(7484.6420119299, 2, 0, 25, 1, 300, 1.19),
    gaussian(-6873.4299232625, 2, 1, 25, 1, 300, 1.19), gaussian(-935.77982814338, 3, 2, 25, 1, 300, 1.19),
    gaussian(941.33024786113, 3, 3, 25, 1, 300, 1.19),
};
constexpr IdealGas::Einstein ethylene_einstein[] = {
    {2.49395851, 1251.564080856}, {3.0027152, 1623.0611607015}, {2.5126584, 2203.115638875},
    {3.99064217, 4400.45733319},
};

constexpr Term propylene_terms[] = {
    power(0.04341002, 4, 1), power(1.136592, 1, 0.205), power(-0.8528611, 1, 0.56),
    power(0.5216669, 2, 0.676), power(-1.382953, 2, 1), power(0.1214347, 3, 0.5),
    exponential(-0.5984662, 1, 1, 1), exponential(-1.391883, 1, 1.94, 2), exponential(-1.008434, 3, 2, 2),
    exponential(0.1961249, 2, 1, 1), exponential(-0.360693, 2, 2.66, 2),
    exponential(-0.002407175, 8, 0.83, 1), gaussian(0.7432121, 1, 1.6, 1.07, 0.78, 0.77, 1.21),
    gaussian(0.1475162, 1, 2.5, 0.66, 0.82, 0.83, 1.08), gaussian(-0.02503391, 2, 3, 1.2, 1.94, 0.607, 0.83),
    gaussian(-0.2734409, 3, 2.5, 1.12, 0.69, 0.4, 0.56),
    gaussian(0.006378889, 3, 2.72, 1.47, 1.96, 0.66, 1.22), gaussian(0.0150294, 2, 4, 1.93, 1.3, 0.07, 1.81),
    gaussian(-0.03162971, 1, 4, 3.3, 0.38, 3.1, 1.54), gaussian(-0.04107194, 2, 1, 15.4, 0.91, 387, 1.12),
    gaussian(-1.190241, 3, 4, 6, 0.7, 41, 1.4),
};
constexpr IdealGas::Einstein propylene_einstein[] = {
    {1.544, 324}, {4.013, 973}, {8.923, 1932}, {6.02, 4317},
};

constexpr Term hydrogen_terms[] = {
    power(-6.93643, 1, 0.6844), power(0.01, 4, 1), power(2.1101, 1, 0.989), power(4.52059, 1, 0.489),
    power(0.732564, 2, 0.803), power(-1.34086, 2, 1.1444), power(0.130985, 3, 1.409),
    exponential(-0.777414, 1, 1.754, 1), exponential(0.351944, 3, 1.311, 1),
    gaussian(-0.0211716, 2, 4.187, 1.685, 1.506, 0.171, 0.7164),
    gaussian(0.0226312, 1, 5.646, 0.489, 0.156, 0.2245, 1.3444),
    gaussian(0.032187, 3, 0.791, 0.103, 1.736, 0.1304, 1.4517),
    gaussian(-0.0231752, 1, 7.249, 2.506, 0.67, 0.2785, 0.7204),
    gaussian(0.0557346, 1, 2.986, 1.607, 1.662, 0.3967, 1.5445),
};
constexpr IdealGas::Einstein hydrogen_einstein[] = {
    {1.616, 531}, {-0.4117, 751}, {-0.792, 1989}, {0.758, 2484}, {1.217, 6859},
};

constexpr Term oxygen_terms[] = {
    power(0.3983768749, 1, 0), power(-1.846157454, 1, 1.5), power(0.4183473197, 1, 2.5),
    power(0.02370620711, 2, -0.5), power(0.09771730573, 2, 1.5), power(0.03017891294, 2, 2),
    power(0.02273353212, 3, 0), power(0.01357254086, 3, 1), power(-0.04052698943, 3, 2.5),
    power(0.0005454628515, 6, 0), power(0.0005113182277, 7, 2), power(2.953466883e-07, 7, 5),
    power(-8.687645072e-05, 8, 2), exponential(-0.2127082589, 1, 5, 2), exponential(0.08735941958, 1, 6, 2),
    exponential(0.127550919, 2, 3.5, 2), exponential(-0.09067701064, 2, 5.5, 2),
    exponential(-0.03540084206, 3, 3, 2), exponential(-0.03623278059, 3, 7, 2),
    exponential(0.0132769929, 5, 6, 2), exponential(-0.0003254111865, 6, 8.5, 2),
    exponential(-0.008313582932, 7, 4, 2), exponential(0.002124570559, 8, 6.5, 2),
    exponential(-0.0008325206232, 10, 5.5, 2), exponential(-2.626173276e-05, 2, 22, 4),
    exponential(0.002599581482, 3, 11, 4), exponential(0.009984649663, 3, 18, 4),
    exponential(0.002199923153, 4, 11, 4), exponential(-0.02591350486, 4, 23, 4),
    exponential(-0.1259630848, 5, 17, 4), exponential(0.1478355637, 5, 18, 4),
    exponential(-0.01011251078, 5, 23, 4),
};
constexpr IdealGas::Einstein oxygen_einstein[] = {
    {1.02323928, 2246.3244}, {0.784357918, 11259.9763}, {0.00337183363, 1201.26209},
    {-0.0170864084, 69.0089445}, {0.0463751562, 5328.05445},
};

constexpr Term argon_terms[] = {
    power(0.088722304990011, 1, 0), power(0.70514805167298, 1, 0.25), power(-1.682011565409, 1, 1),
    power(-0.14909014431486, 1, 2.75), power(-0.1202480460094, 1, 4), power(-0.12164978798599, 2, 0),
    power(0.40035933626752, 2, 0.25), power(-0.27136062699129, 2, 0.75), power(0.24211924579645, 2, 2.75),
    power(0.005788958318557, 3, 0), power(-0.041097335615341, 3, 2), power(0.024710761541614, 4, 0.75),
    exponential(-0.32181391750702, 1, 3, 1), exponential(0.33230017695794, 1, 3.5, 1),
    exponential(0.031019986287345, 3, 1, 1), exponential(-0.030777086002437, 4, 2, 1),
    exponential(0.093891137419581, 4, 4, 1), exponential(-0.090643210682031, 5, 3, 1),
    exponential(-0.00045778349276654, 7, 0, 1), exponential(-8.2659729025197e-05, 10, 0.5, 1),
    exponential(0.00013013415603147, 10, 1, 1), exponential(-0.011397840001996, 2, 1, 2),
    exponential(-0.024455169960535, 2, 7, 2), exponential(-0.064324067175955, 4, 5, 2),
    exponential(0.058889471093674, 4, 6, 2), exponential(-0.00064933552112965, 8, 6, 2),
    exponential(-0.013889862158435, 3, 10, 3), exponential(0.4048983929691, 5, 13, 3),
    exponential(-0.38612519594749, 5, 14, 3), exponential(-0.18817142332233, 6, 11, 3),
    exponential(0.15977647596482, 6, 14, 3), exponential(0.053985518513856, 7, 8, 3),
    exponential(-0.028953417958014, 7, 14, 3), exponential(-0.013025413381384, 8, 6, 3),
    exponential(0.0028948696775778, 9, 7, 3), exponential(-0.0022647134304796, 5, 24, 4),
    exponential(0.0017616456196368, 6, 22, 4), gaussian(0.0058552454482774, 2, 3, 20, 1, 250, 1.11),
    gaussian(-0.69251908270028, 1, 1, 20, 1, 375, 1.14), gaussian(1.5315490030516, 2, 0, 20, 1, 300, 1.17),
    gaussian(-0.0027380447449783, 3, 0, 20, 1, 225, 1.11),
};

constexpr Term helium_terms[] = {
    power(0.015559018, 4, 1), power(3.0638932, 1, 0.425), power(-4.2420844, 1, 0.63),
    power(0.054418088, 2, 0.69), power(-0.18971904, 2, 1.83), power(0.087856262, 3, 0.575),
    exponential(2.2833566, 1, 0.925, 1), exponential(-0.53331595, 1, 1.585, 2),
    exponential(-0.53296502, 3, 1.69, 2), exponential(0.99444915, 2, 1.51, 1),
    exponential(-0.30078896, 2, 2.9, 2), exponential(-1.6432563, 1, 0.8, 1),
    gaussian(0.8029102, 2, 1.26, 1.5497, 0.596, 0.2471, 3.15),
    gaussian(0.026838669, 1, 3.51, 9.245, 0.3423, 0.0983, 2.54505),
    gaussian(0.04687678, 2, 2.785, 4.76323, 0.761, 0.1556, 1.2513),
    gaussian(-0.14832766, 1, 1, 6.3826, 0.9747, 2.6782, 1.9416),
    gaussian(0.03016211, 1, 4.22, 8.7023, 0.5868, 2.7077, 0.5984),
    gaussian(-0.019986041, 3, 0.83, 0.255, 0.5627, 0.6621, 2.2282),
    gaussian(0.14283514, 2, 1.575, 0.3523, 2.5346, 0.1775, 1.606),
    gaussian(0.007418269, 2, 3.447, 0.1492, 3.6763, 0.4821, 3.815),
    gaussian(-0.22989793, 3, 0.73, 0.05, 4.5245, 0.3069, 1.61958),
    gaussian(0.79224829, 2, 1.634, 0.1668, 5.039, 0.1758, 0.6407),
    gaussian(-0.049386338, 2, 6.13, 42.2358, 0.959, 1357.6577, 1.076),
};

constexpr Term ammonia_terms[] = {
    power(0.006132232, 4, 1), power(1.7395866, 1, 0.382), power(-2.2261792, 1, 1), power(-0.30127553, 2, 1),
    power(0.08967023, 3, 0.677), exponential(-0.076387037, 3, 2.915, 2), exponential(-0.84063963, 2, 3.51, 2),
    exponential(-0.27026327, 3, 1.063, 1), gaussian(6.212578, 1, 0.655, 0.42776, -0.0726, 1.708, 1.036),
    gaussian(-5.7844357, 1, 1.3, 0.6424, -0.1274, 1.4865, 1.2777),
    gaussian(2.4817542, 1, 3.1, 0.8175, 0.7527, 2.0915, 1.083),
    gaussian(-2.3739168, 2, 1.4395, 0.7995, 0.57, 2.43, 1.2906),
    gaussian(0.01493697, 2, 1.623, 0.91, 2.2, 0.488, 0.928),
    gaussian(-3.7749264, 1, 0.643, 0.3574, -0.243, 1.1, 0.934),
    gaussian(0.0006254348, 3, 1.13, 1.21, 2.96, 0.85, 0.919),
    gaussian(-1.7359e-05, 3, 4.5, 4.14, 3.02, 1.14, 1.852),
    gaussian(-0.13462033, 1, 1, 22.56, 0.9574, 945.64, 1.05897),
    gaussian(0.07749072839, 1, 4, 22.68, 0.9576, 993.85, 1.05277),
    gao(-1.6909858, 1, 4.3315, 2.8452, 0.4478, 0.3696, 1.108, 1.244),
    gao(0.93739074, 1, 4.015, 2.8342, 0.44689, 0.2962, 1.313, 0.6826),
};
constexpr IdealGas::Einstein ammonia_einstein[] = {
    {2.224, 1646}, {3.148, 3965}, {0.9579, 7231},
};

constexpr Term r134a_terms[] = {
    power(0.05586817, 2, -0.5), power(0.498223, 1, 0), power(0.02458698, 3, 0), power(0.0008570145, 6, 0),
    power(0.0004788584, 6, 1.5), power(-1.800808, 1, 1.5), power(0.2671641, 1, 2), power(-0.04781652, 2, 2),
    exponential(0.01423987, 5, 1, 1), exponential(0.3324062, 2, 3, 1), exponential(-0.007485907, 2, 5, 1),
    exponential(0.0001017263, 4, 1, 2), exponential(-0.5184567, 1, 5, 2), exponential(-0.08692288, 4, 5, 2),
    exponential(0.2057144, 1, 6, 2), exponential(-0.005000457, 2, 10, 2), exponential(0.0004603262, 4, 10, 2),
    exponential(-0.003497836, 1, 10, 3), exponential(0.006995038, 5, 18, 3),
    exponential(-0.01452184, 3, 22, 3), exponential(-0.0001285458, 10, 50, 4),
};
constexpr ReferenceEquation::IdealPower r134a_ideal_powers[] = {
    {-9.723916, -0.5}, {-3.92717, -0.75},
};

// Compound, source; M, R, reducing T and density, T_min, T_max, P_max, coefficient of ln tau; terms.
constexpr ReferenceEquation published_equations[] = {
    {"water", "Wagner & Pruss 2002 J. Phys. Chem. Ref. Data 31:387 (IAPWS-95)",
     0.018015268, 8.314371357587, 647.096, 17873.7279956091, 273.16, 1273, 1000e6, 3.00632,
     water_einstein, {}, water_terms, water_non_analytic},
    {"nitrogen", "Span et al. 2000 J. Phys. Chem. Ref. Data 29:1361",
     0.02801348, 8.31451, 126.192, 11183.9014645806, 63.151, 1000, 2200e6, 2.5,
     nitrogen_einstein, nitrogen_ideal_powers, nitrogen_terms, {}},
    {"carbon dioxide", "Span & Wagner 1996 J. Phys. Chem. Ref. Data 25:1509",
     0.0440098, 8.31451, 304.1282, 10624.9063, 216.592, 1100, 800e6, 2.5,
     carbon_dioxide_einstein, {}, carbon_dioxide_terms, carbon_dioxide_non_analytic},
    {"methane", "Setzmann & Wagner 1991 J. Phys. Chem. Ref. Data 20:1061",
     0.0160428, 8.31451, 190.564, 10139.128, 90.6941, 625, 1000e6, 3.0016,
     methane_einstein, {}, methane_terms, {}},
    {"ethane", "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:205",
     0.03006904, 8.314472, 305.322, 6856.886685, 90.368, 675, 900e6, 3.003039265,
     ethane_einstein, {}, ethane_terms, {}},
    {"propane", "Lemmon McLinden & Wagner 2009 J. Chem. Eng. Data 54:3141",
     0.04409562, 8.314472, 369.89, 5000, 85.525, 650, 1000e6, 3,
     propane_einstein, {}, propane_terms, {}},
    {"n-butane", "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929",
     0.0581222, 8.314472, 425.125, 3922.76961298781, 134.895, 575, 69e6, 3.24680487,
     n_butane_einstein, {}, n_butane_terms, {}},
    {"isobutane", "Buecker & Wagner 2006 J. Phys. Chem. Ref. Data 35:929",
     0.0581222, 8.314472, 407.81, 3879.75678828399, 113.73, 575, 35e6, 3.05956619,
     isobutane_einstein, {}, isobutane_terms, {}},
    {"ethylene", "Smukala Span & Wagner 2000 J. Phys. Chem. Ref. Data 29:1053",
     0.02805376, 8.31451, 282.35, 7636.76598074554, 103.989, 450, 300e6, 3,
     ethylene_einstein, {}, ethylene_terms, {}},
    {"propylene", "Lemmon Overhoff McLinden & Wagner 2010 (unpublished equation as given in CoolProp)",
     0.04207974, 8.314472, 364.211, 5457, 87.953, 575, 1000e6, 3,
     propylene_einstein, {}, propylene_terms, {}},
    {"hydrogen", "Leachman et al. 2009 J. Phys. Chem. Ref. Data 38:721",
     0.00201588, 8.314472, 33.145, 15508, 13.957, 1000, 2000e6, 1.5,
     hydrogen_einstein, {}, hydrogen_terms, {}},
    {"oxygen", "Schmidt & Wagner 1985 Fluid Phase Equilib. 19:175 and Stewart Jacobsen & Wagner 1991 "
     "J. Phys. Chem. Ref. Data 20:917",
     0.0319988, 8.31434, 154.581, 13630, 54.361, 300, 80e6, 2.51808732,
     oxygen_einstein, {}, oxygen_terms, {}},
    {"argon", "Tegeler Span & Wagner 1999 J. Phys. Chem. Ref. Data 28:779",
     0.039948, 8.31451, 150.687, 13407.4296585561, 83.806, 700, 1000e6, 1.5,
     {}, {}, argon_terms, {}},
    {"helium", "Ortiz-Vega et al. 2019 (helium equation later issued as NIST IR 8474)",
     0.004002602, 8.3144598, 5.1953, 17383.7, 2.1768, 1500, 1000e6, 1.5,
     {}, {}, helium_terms, {}},
    {"ammonia", "Gao Wu Bell Harvey & Lemmon 2023 J. Phys. Chem. Ref. Data 52:013102",
     0.01703052, 8.3144598, 405.56, 13696, 195.495, 725, 1000e6, 3,
     ammonia_einstein, {}, ammonia_terms, {}},
    {"r134a", "Tillner-Roth & Baehr 1994 J. Phys. Chem. Ref. Data 23:657",
     0.102032, 8.314471, 374.18, 4978.830171, 169.85, 455, 70e6, -1.629789,
     {}, r134a_ideal_powers, r134a_terms, {}},
};
// clang-format on

}  // namespace

std::span<const ReferenceEquation> reference_equations() { return published_equations; }

}  // namespace isenthalp::thermo
