# ruff: noqa: E501
"""Countries by ISO 3166-1 code, with their names in English and Portuguese.

Codes and names are from the Unicode CLDR 49 (© Unicode, Inc., Unicode License v3,
https://www.unicode.org/license.txt) as Babel ships it, with a few everyday names added.
"""

#: A line is: alpha-2|alpha-3|name|name…
COUNTRIES = """\
AD|AND|Andorra
AE|ARE|United Arab Emirates|Emirados Árabes Unidos|UAE
AF|AFG|Afghanistan|Afeganistão
AG|ATG|Antigua & Barbuda|Antigua and Barbuda|Antígua e Barbuda
AI|AIA|Anguilla|Anguila
AL|ALB|Albania|Albânia
AM|ARM|Armenia|Armênia|Arménia
AO|AGO|Angola
AQ|ATA|Antarctica|Antártida
AR|ARG|Argentina
AS|ASM|American Samoa|Samoa Americana
AT|AUT|Austria|Áustria
AU|AUS|Australia|Austrália
AW|ABW|Aruba
AX|ALA|Åland Islands|Ilhas Aland|Alanda
AZ|AZE|Azerbaijan|Azerbaijão
BA|BIH|Bosnia & Herzegovina|Bosnia and Herzegovina|Bósnia e Herzegovina
BB|BRB|Barbados
BD|BGD|Bangladesh|Bangladeche
BE|BEL|Belgium|Bélgica
BF|BFA|Burkina Faso|Burquina Faso
BG|BGR|Bulgaria|Bulgária
BH|BHR|Bahrain|Barein|Barém
BI|BDI|Burundi
BJ|BEN|Benin|Benim
BL|BLM|St. Barthélemy|São Bartolomeu
BM|BMU|Bermuda|Bermudas
BN|BRN|Brunei
BO|BOL|Bolivia|Bolívia
BQ|BES|Caribbean Netherlands|Países Baixos Caribenhos
BR|BRA|Brazil|Brasil
BS|BHS|Bahamas|Baamas
BT|BTN|Bhutan|Butão
BV|BVT|Bouvet Island|Ilha Bouvet
BW|BWA|Botswana|Botsuana
BY|BLR|Belarus|Bielorrússia
BZ|BLZ|Belize
CA|CAN|Canada|Canadá
CC|CCK|Cocos (Keeling) Islands|Ilhas Cocos (Keeling)|Ilhas dos Cocos (Keeling)
CD|COD|Congo - Kinshasa|Congo-Kinshasa|Democratic Republic of the Congo|República Democrática do Congo
CF|CAF|Central African Republic|República Centro-Africana
CG|COG|Congo - Brazzaville|República do Congo|Congo-Brazzaville
CH|CHE|Switzerland|Suíça
CI|CIV|Côte d’Ivoire|Costa do Marfim|Côte d’Ivoire (Costa do Marfim)|Ivory Coast
CK|COK|Cook Islands|Ilhas Cook
CL|CHL|Chile
CM|CMR|Cameroon|Camarões
CN|CHN|China
CO|COL|Colombia|Colômbia
CR|CRI|Costa Rica
CU|CUB|Cuba
CV|CPV|Cape Verde|Cabo Verde
CW|CUW|Curaçao|Curaçau
CX|CXR|Christmas Island|Ilha Christmas|Ilha do Natal
CY|CYP|Cyprus|Chipre
CZ|CZE|Czechia|Tchéquia|Chéquia|Czech Republic|República Tcheca|República Checa
DE|DEU|Germany|Alemanha
DJ|DJI|Djibouti|Djibuti|Jibuti
DK|DNK|Denmark|Dinamarca
DM|DMA|Dominica|Domínica
DO|DOM|Dominican Republic|República Dominicana
DZ|DZA|Algeria|Argélia
EC|ECU|Ecuador|Equador
EE|EST|Estonia|Estônia|Estónia
EG|EGY|Egypt|Egito
EH|ESH|Western Sahara|Saara Ocidental|Sara Ocidental
ER|ERI|Eritrea|Eritreia
ES|ESP|Spain|Espanha
ET|ETH|Ethiopia|Etiópia
FI|FIN|Finland|Finlândia
FJ|FJI|Fiji
FK|FLK|Falkland Islands|Ilhas Malvinas|Ilhas Falkland
FM|FSM|Micronesia|Micronésia
FO|FRO|Faroe Islands|Ilhas Faroé
FR|FRA|France|França
GA|GAB|Gabon|Gabão
GB|GBR|United Kingdom|Reino Unido|UK|Great Britain|Grã-Bretanha
GD|GRD|Grenada|Granada
GE|GEO|Georgia|Geórgia
GF|GUF|French Guiana|Guiana Francesa
GG|GGY|Guernsey|Guernesey
GH|GHA|Ghana|Gana
GI|GIB|Gibraltar
GL|GRL|Greenland|Groenlândia|Gronelândia
GM|GMB|Gambia|Gâmbia
GN|GIN|Guinea|Guiné
GP|GLP|Guadeloupe|Guadalupe
GQ|GNQ|Equatorial Guinea|Guiné Equatorial
GR|GRC|Greece|Grécia
GS|SGS|South Georgia & South Sandwich Islands|South Georgia and South Sandwich Islands|Ilhas Geórgia do Sul e Sandwich do Sul
GT|GTM|Guatemala
GU|GUM|Guam|Guame
GW|GNB|Guinea-Bissau|Guiné-Bissau
GY|GUY|Guyana|Guiana
HK|HKG|Hong Kong SAR China|Hong Kong, RAE da China|Hong Kong
HM|HMD|Heard Island & McDonald Islands|Heard Island and McDonald Islands|Ilhas Heard e McDonald
HN|HND|Honduras
HR|HRV|Croatia|Croácia
HT|HTI|Haiti
HU|HUN|Hungary|Hungria
ID|IDN|Indonesia|Indonésia
IE|IRL|Ireland|Irlanda
IL|ISR|Israel
IM|IMN|Isle of Man|Ilha de Man
IN|IND|India|Índia
IO|IOT|British Indian Ocean Territory|Território Britânico do Oceano Índico
IQ|IRQ|Iraq|Iraque
IR|IRN|Iran|Irã|Irão
IS|ISL|Iceland|Islândia
IT|ITA|Italy|Itália
JE|JEY|Jersey
JM|JAM|Jamaica
JO|JOR|Jordan|Jordânia
JP|JPN|Japan|Japão
KE|KEN|Kenya|Quênia|Quénia
KG|KGZ|Kyrgyzstan|Quirguistão
KH|KHM|Cambodia|Camboja
KI|KIR|Kiribati|Quiribati|Quiribáti
KM|COM|Comoros|Comores
KN|KNA|St. Kitts & Nevis|St. Kitts and Nevis|São Cristóvão e Névis|São Cristóvão e Neves
KP|PRK|North Korea|Coreia do Norte
KR|KOR|South Korea|Coreia do Sul|Republic of Korea
KW|KWT|Kuwait|Koweit
KY|CYM|Cayman Islands|Ilhas Cayman|Ilhas Caimão
KZ|KAZ|Kazakhstan|Cazaquistão
LA|LAO|Laos
LB|LBN|Lebanon|Líbano
LC|LCA|St. Lucia|Santa Lúcia
LI|LIE|Liechtenstein|Listenstaine
LK|LKA|Sri Lanka|Sri Lanca
LR|LBR|Liberia|Libéria
LS|LSO|Lesotho|Lesoto
LT|LTU|Lithuania|Lituânia
LU|LUX|Luxembourg|Luxemburgo
LV|LVA|Latvia|Letônia|Letónia
LY|LBY|Libya|Líbia
MA|MAR|Morocco|Marrocos
MC|MCO|Monaco|Mônaco|Mónaco
MD|MDA|Moldova|Moldávia
ME|MNE|Montenegro
MF|MAF|St. Martin|São Martinho|São Martinho (Saint-Martin)
MG|MDG|Madagascar|Madagáscar
MH|MHL|Marshall Islands|Ilhas Marshall
MK|MKD|North Macedonia|Macedônia do Norte|Macedónia do Norte
ML|MLI|Mali
MM|MMR|Myanmar (Burma)|Mianmar (Birmânia)|Myanmar|Mianmar
MN|MNG|Mongolia|Mongólia
MO|MAC|Macao SAR China|Macau, RAE da China|Macao|Macau
MP|MNP|Northern Mariana Islands|Ilhas Marianas do Norte
MQ|MTQ|Martinique|Martinica
MR|MRT|Mauritania|Mauritânia
MS|MSR|Montserrat|Monserrate
MT|MLT|Malta
MU|MUS|Mauritius|Maurício|Maurícia
MV|MDV|Maldives|Maldivas
MW|MWI|Malawi|Malaui|Maláui
MX|MEX|Mexico|México
MY|MYS|Malaysia|Malásia
MZ|MOZ|Mozambique|Moçambique
NA|NAM|Namibia|Namíbia
NC|NCL|New Caledonia|Nova Caledônia|Nova Caledónia
NE|NER|Niger|Níger
NF|NFK|Norfolk Island|Ilha Norfolk
NG|NGA|Nigeria|Nigéria
NI|NIC|Nicaragua|Nicarágua
NL|NLD|Netherlands|Países Baixos|Holland|Holanda
NO|NOR|Norway|Noruega
NP|NPL|Nepal
NR|NRU|Nauru
NU|NIU|Niue|Niuê
NZ|NZL|New Zealand|Nova Zelândia
OM|OMN|Oman|Omã
PA|PAN|Panama|Panamá
PE|PER|Peru
PF|PYF|French Polynesia|Polinésia Francesa
PG|PNG|Papua New Guinea|Papua-Nova Guiné
PH|PHL|Philippines|Filipinas
PK|PAK|Pakistan|Paquistão
PL|POL|Poland|Polônia|Polónia
PM|SPM|St. Pierre & Miquelon|St. Pierre and Miquelon|São Pedro e Miquelão
PN|PCN|Pitcairn Islands|Ilhas Pitcairn
PR|PRI|Puerto Rico|Porto Rico
PS|PSE|Palestinian Territories|Territórios palestinos|Territórios palestinianos
PT|PRT|Portugal
PW|PLW|Palau
PY|PRY|Paraguay|Paraguai
QA|QAT|Qatar|Catar
RE|REU|Réunion|Reunião
RO|ROU|Romania|Romênia|Roménia
RS|SRB|Serbia|Sérvia
RU|RUS|Russia|Rússia|Russian Federation
RW|RWA|Rwanda|Ruanda
SA|SAU|Saudi Arabia|Arábia Saudita
SB|SLB|Solomon Islands|Ilhas Salomão
SC|SYC|Seychelles|Seicheles
SD|SDN|Sudan|Sudão
SE|SWE|Sweden|Suécia
SG|SGP|Singapore|Singapura
SH|SHN|St. Helena, Ascension & Tristan da Cunha|St. Helena, Ascension and Tristan da Cunha|Santa Helena
SI|SVN|Slovenia|Eslovênia|Eslovénia
SJ|SJM|Svalbard & Jan Mayen|Svalbard and Jan Mayen|Svalbard e Jan Mayen
SK|SVK|Slovakia|Eslováquia
SL|SLE|Sierra Leone|Serra Leoa
SM|SMR|San Marino|São Marinho
SN|SEN|Senegal
SO|SOM|Somalia|Somália
SR|SUR|Suriname
SS|SSD|South Sudan|Sudão do Sul
ST|STP|São Tomé & Príncipe|São Tomé and Príncipe|São Tomé e Príncipe
SV|SLV|El Salvador|Salvador
SX|SXM|Sint Maarten|São Martinho (Sint Maarten)
SY|SYR|Syria|Síria
SZ|SWZ|Eswatini|Essuatíni
TC|TCA|Turks & Caicos Islands|Turks and Caicos Islands|Ilhas Turcas e Caicos
TD|TCD|Chad|Chade
TF|ATF|French Southern and Antarctic Lands|Territórios Franceses do Sul|Territórios Austrais Franceses
TG|TGO|Togo
TH|THA|Thailand|Tailândia
TJ|TJK|Tajikistan|Tadjiquistão|Tajiquistão
TK|TKL|Tokelau|Toquelau
TL|TLS|Timor-Leste
TM|TKM|Turkmenistan|Turcomenistão|Turquemenistão
TN|TUN|Tunisia|Tunísia
TO|TON|Tonga
TR|TUR|Türkiye|Turquia|Turkey
TT|TTO|Trinidad & Tobago|Trinidad and Tobago|Trinidad e Tobago|Trindade e Tobago
TV|TUV|Tuvalu
TW|TWN|Taiwan
TZ|TZA|Tanzania|Tanzânia
UA|UKR|Ukraine|Ucrânia
UG|UGA|Uganda
UM|UMI|U.S. Outlying Islands|Ilhas Menores Distantes dos EUA|Ilhas Menores Afastadas dos EUA
US|USA|United States|Estados Unidos|United States of America|EUA|Estados Unidos da América
UY|URY|Uruguay|Uruguai
UZ|UZB|Uzbekistan|Uzbequistão|Usbequistão
VA|VAT|Vatican City|Cidade do Vaticano
VC|VCT|St. Vincent & Grenadines|St. Vincent and Grenadines|São Vicente e Granadinas
VE|VEN|Venezuela
VG|VGB|British Virgin Islands|Ilhas Virgens Britânicas
VI|VIR|U.S. Virgin Islands|Ilhas Virgens Americanas|Ilhas Virgens dos EUA
VN|VNM|Vietnam|Vietnã|Vietname
VU|VUT|Vanuatu
WF|WLF|Wallis & Futuna|Wallis and Futuna|Wallis e Futuna
WS|WSM|Samoa
YE|YEM|Yemen|Iêmen|Iémen
YT|MYT|Mayotte|Maiote
ZA|ZAF|South Africa|África do Sul
ZM|ZMB|Zambia|Zâmbia
ZW|ZWE|Zimbabwe|Zimbábue|Zimbabué
"""
