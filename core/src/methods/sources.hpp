#pragma once

#include "values/field.hpp"

/// WaterTAP's citations, as it gives them. We have not checked its coefficients against these works.
namespace aquacost::sources {

inline constexpr Source mcgivney2008{
    "McGivney and Kawamura 2008",
    "W. McGivney, S. Kawamura, Cost Estimating Manual for Water Treatment Facilities, Wiley, 2008",
    "10.1002/9780470260036"};
inline constexpr Source wang2007{
    "Wang, Shammas and Hung 2007",
    "L. K. Wang, N. K. Shammas, Y.-T. Hung (eds.), Biosolids Treatment Processes, 2007, chapters 17 and 18",
    "10.1007/978-1-59259-996-7"};
inline constexpr Source sharma2013{
    "Sharma, Najafi and Qasim 2013",
    "J. R. Sharma, M. Najafi, S. R. Qasim, J. Infrastructure Systems 19(4), 451–464, 2013"};
inline constexpr Source byun2022{
    "Byun and Maravelias 2022",
    "J. Byun, C. Maravelias, Benchmark Model for Wastewater Treatment Using an Activated Sludge Process, 2022",
    "10.7481/1844539"};
inline constexpr Source bartholomew2018{
    "Bartholomew, Siefert and Mauter 2018",
    "T. V. Bartholomew, N. S. Siefert, M. S. Mauter, Environ. Sci. Technol. 52(20), 11813–11821, 2018",
    "10.1021/acs.est.8b02771"};
inline constexpr Source malek1996{"Malek, Hawlader and Ho 1996",
                                  "A. Malek, M. N. A. Hawlader, J. C. Ho, Desalination 105(3), 245–261, 1996",
                                  "10.1016/0011-9164(96)00081-1"};
inline constexpr Source woods2007{"Woods 2007", "D. R. Woods, Rules of Thumb in Engineering Practice, Wiley, 2007",
                                  "10.1002/9783527611119"};
inline constexpr Source diab2017{"Diab and Gerogiorgis 2017",
                                 "S. Diab, D. I. Gerogiorgis, Org. Process Res. Dev. 21(10), 1571–1587, 2017",
                                 "10.1021/acs.oprd.7b00225"};
inline constexpr Source yusuf2019{"Yusuf et al. 2019", "A. Yusuf et al., J. Cleaner Production 237, 117760, 2019",
                                  "10.1016/j.jclepro.2019.117760"};
inline constexpr Source dutta2007{"Dutta 2007",
                                  "B. Dutta, Principles of Mass Transfer and Separation Processes, PHI Learning, 2007"};
inline constexpr Source panagopoulos2020{
    "Panagopoulos 2020", "A. Panagopoulos, Int. J. Energy Research 44(1), 473–495, 2020", "10.1002/er.4948"};
inline constexpr Source eberle2020{"Eberle et al. 2020", "Eberle et al., NREL/TP-6A20-77166, 2020"};
inline constexpr Source tang1984{"Tang 1984", "Tang, PhD thesis, Illinois, 1984"};
inline constexpr Source bartholomew2017{"Bartholomew et al. 2017", "Bartholomew et al., Desalination 421, 2017"};
inline constexpr Source shamlou2022{"Shamlou, Vidic and Khanna 2022", "Shamlou, Vidic, Khanna, Desalination 526, 2022"};
inline constexpr Source el_sayed2001{"El-Sayed 2001", "El-Sayed, Desalination 134, 2001"};
inline constexpr Source amusat2024{"Amusat et al. 2024", "Amusat et al., ACS ES&T Engineering, 2024"};
inline constexpr Source desalination2019{"Desalination 452 (2019)", "Desalination 452, 265–278, 2019"};
inline constexpr Source yee2012{"Yee 2012", "Yee, 2012"};
inline constexpr Source obrien2005{"O'Brien 2005", "O'Brien, 2005"};
inline constexpr Source uvcat{"UVCAT; Wright et al. 2006", "UVCAT; Wright et al., 2006"};
inline constexpr Source epa2021{"US EPA 2021", "US EPA, work breakdown structure cost models, 2021"};
inline constexpr Source voutchkov2018{"Voutchkov 2018",
                                      "N. Voutchkov, Desalination Project Cost Estimating and Management, 2018"};
inline constexpr Source twdb{"Texas Water Development Board", "Texas Water Development Board, IT3PR and its manual"};
inline constexpr Source twdb_peroxide{twdb.name, "Texas Water Development Board, IT3PR and its manual, figure 3.4"};
inline constexpr Source zld_survey2008{
    "Zero liquid discharge survey 2008",
    "Survey of High-Recovery and Zero Liquid Discharge Technologies for Water Utilities, 2008"};
inline constexpr Source equipment2002{"Process equipment report 2002",
                                      "Process Equipment Cost Estimation, Final Report, 2002"};
inline constexpr Source design_textbook{
    "Chemical Engineering Design",
    "Chemical Engineering Design: Principles, Practice and Economics of Plant and Process Design, 2nd edition"};
inline constexpr Source epa_wbs{"US EPA", "US EPA, work breakdown structure cost models"};
inline constexpr Source concentrate2006{"BLM 2006",
                                        "BLM, Membrane Concentrate Disposal: Practices and Regulation, 2006"};
inline constexpr Source lenntech{"Lenntech", "Lenntech, lenntech.es/processes/surface-water-discharge-of-brine.htm"};
inline constexpr Source case_studies{"WaterTAP's case studies", "WaterTAP's case studies"};
inline constexpr Source produced_water{"Produced water case studies", "Produced water case studies"};

inline constexpr Source metcalf2014{
    "Metcalf & Eddy 2014",
    "Metcalf & Eddy, Wastewater Engineering: Treatment and Resource Recovery, 5th edition, chapter 8"};
inline constexpr Source ekama2008{
    "Ekama and Wentzel 2008",
    "Ekama and Wentzel, Nitrogen removal, in Biological Wastewater Treatment: Principles, Modelling and Design, 2008"};
inline constexpr Source shoener2016{"Shoener et al. 2016",
                                    "Shoener et al., Design of anaerobic membrane bioreactors for the valorization of "
                                    "dilute organic carbon waste streams, 2016"};
inline constexpr Source methanex2024{"Methanex 2024", "Methanex, average realized price of methanol, 2024"};
inline constexpr Source epa2023{"US EPA 2023",
                                "US EPA, work breakdown structure cost model for granular activated carbon, 2023"};
inline constexpr Source our_own{"Our own choice", "An ordinary value of our own choosing"};

inline constexpr const char* uv_reactors_are_cheap =
    "This price is low, most of all for a small plant. At 1 MGD it gives about $34,000 (2014), where WaterTAP3's table "
    "has $273,000, and EPA's 2022 needs survey $0.87 million for a whole project. Check it against a quote.";

}  // namespace aquacost::sources
