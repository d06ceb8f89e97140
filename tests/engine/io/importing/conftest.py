"""Invented files in each agency's layout, and a short way to import them."""

from types import SimpleNamespace

import pytest
from stochos.engine.io.importing import Options, import_series
from stochos.engine.io.tables import Reading
from stochos.engine.monitor import Monitor


def dly(element, month, days, station="XXC00000001"):
    """A line of a .dly file. ``days`` maps a day to its value, or to its value and two flags."""
    cells = [days.get(day, -9999) for day in range(1, 32)]
    cells = [cell if isinstance(cell, tuple) else (cell, "  ") for cell in cells]
    return f"{station}{month}{element}" + "".join(f"{value:5d}{flags} " for value, flags in cells) + "\n"


FLAGS = "Measurement Flag,Quality Flag"
FILES = {
    "knmi_day.txt": """# KONINKLIJK NEDERLANDS METEOROLOGISCH INSTITUUT (KNMI)
# STN         LON(east)   LAT(north)  ALT(m)      NAME
# 901         5.500       52.250      -1.50       Oost Polder
# TG        : Temperatuur (in 0.1 graden Celsius) / Mean temperature in (0.1 degrees Celsius)
# RH        : Neerslag (in 0.1 mm) / Rain of the day (in 0.1 mm) (-1 for <0.05 mm)
# STN,YYYYMMDD,   TG,   RH

  901,20010101,   -1,    3
  901,20010102,   12,   -1
  901,20010103,     ,
  901,20010104,  -35,  127
""",
    "knmi_hour.txt": """# STN,YYYYMMDD,   HH,    T,   RH
  901,20010101,   23,   41,    7
  901,20010101,   24,   38,   -1
  901,20010102,    1,   36,   11
""",
    "knmi_gauge.txt": "STN,YYYYMMDD,   RD,   SX,\n902,20010102,   14,     ,\n902,20010103,    0,  997,\n",
    "RR_STAID000007.txt": """EUROPEAN CLIMATE ASSESSMENT & DATASET (ECA&D)
24-28 RR   : Precipitation amount in 0.1 mm
This is the blended series of station NOORD, NOWHERE (STAID: 7)

STAID, SOUID,    DATE,   RR, Q_RR
     7,   100,19990227,    3,    0
     7,   100,19990228,  950,    1
     7,   100,19990301,-9999,    9
     7,   100,19990302,   21,    0
""",
    "ghcn.dly": dly("PRCP", 200102, {1: 3, 2: (0, "T "), 3: (990, " O"), 4: 0, 5: 0, 28: 41})
    + dly("MDPR", 200102, {6: 90})
    + dly("DAPR", 200102, {6: 3})
    + dly("SNOW", 200102, {1: 25}),
    "ghcn_long.csv": """XXC00000001,20010201,PRCP,3,,,7,0700
XXC00000001,20010201,TMAX,-15,,,7,0700
XXC00000002,20010201,PRCP,0,T,,7,
XXC00000001,20010202,PRCP,990,,O,7,0700
""",
    "ghcn_wide.csv": """"STATION","DATE","LATITUDE","LONGITUDE","ELEVATION","NAME","PRCP","PRCP_ATTRIBUTES"
"XXC00000001","2001-02-01","40.5","-100.25","812.0","DRY CREEK, XX","    3",",,7,0700"
"XXC00000001","2001-02-02","40.5","-100.25","812.0","DRY CREEK, XX","  990",",O,7"
"XXC00000001","2001-02-03","40.5","-100.25","812.0","DRY CREEK, XX","    0","T,,7"
""",
    "dwd_day.txt": """STATIONS_ID;MESS_DATUM;QN_6;  RS; RSF;eor
         77;20010101;    9;   1.4;   6;eor
         77;20010102;    9;-999;-999;eor
         77;20010103;    9;   0.0;   0;eor
""",
    "dwd_hour.txt": "STATIONS_ID;MESS_DATUM;QN_8;R1;TT_TU;eor\n77;2001010100;3;0.2;1.5;eor\n",
    "dwd_minutes.txt": """STATIONS_ID;MESS_DATUM;  QN;RWS_10;eor
77;199906302350;3;0.11;eor
77;199907010000;3;0.22;eor
""",
    "dwd_month.txt": """STATIONS_ID;MESS_DATUM_BEGINN;MESS_DATUM_ENDE;QN_6;MO_RR;eor
77;20010101;20010131;9;55.5;eor
77;20010301;20010331;9;41.0;eor
""",
    "usgs_day.rdb": """#    USGS 00000011 SLOW RIVER NEAR NOWHERE
#    TS   parameter     statistic     Description
#   101       00060     00003     Discharge, cubic feet per second (Mean)
agency_cd\tsite_no\tdatetime\t101_00060_00003\t101_00060_00003_cd
5s\t15s\t20d\t14n\t10s
USGS\t00000011\t2001-01-01\t12.5\tA
USGS\t00000011\t2001-01-02\tIce\tP
USGS\t00000011\t2001-01-03\tDry\tP
#
agency_cd\tsite_no\tdatetime\t7_00065_00003\t7_00065_00003_cd\t8_00060_00003\t8_00060_00003_cd
5s\t15s\t20d\t14n\t10s\t14n\t10s
USGS\t00000022\t2001-01-02\t1.1\tA\t999\tA:e
USGS\t00000022\t2001-01-03\t1.2\tA\tEqp\tP
""",
    "usgs_now.rdb": """agency_cd\tsite_no\tdatetime\ttz_cd\t5_00060\t5_00060_cd
5s\t15s\t20d\t6s\t14n\t10s
USGS\t00000011\t2010-11-07 00:30\tEDT\t1\tA
USGS\t00000011\t2010-11-07 01:00\tEDT\t2\tA
USGS\t00000011\t2010-11-07 01:30\tEDT\t3\tA
USGS\t00000011\t2010-11-07 01:00\tEST\t4\tA
USGS\t00000011\t2010-11-07 01:30\tEST\t5\tA
""",
    "grdc_day.txt": """# Title:                 GRDC STATION DATA FILE
# GRDC-No.:              9000001
# River:                 SLOW
# Station:               BRIDGE
# Latitude (DD):       -12.5
# Longitude (DD):      30.25
# Altitude (m ASL):        -999.0
# Data Set Content:      MEAN DAILY DISCHARGE (Q)
# Unit of measure:       m³/s
YYYY-MM-DD;hh:mm; Value
2001-01-01;--:--;     10.125
2001-01-02;--:--;   -999.000
2001-01-03;--:--;    999.000
""",
    "grdc_month.txt": """# GRDC-No.:              9000001
# Data Set Content:      MEAN MONTHLY DISCHARGE (MQ)
YYYY-MM-DD;hh:mm; Original; Calculated; Flag
2001-01-00;--:--;      2.500;      2.600;  99
2001-02-00;--:--;   -999.000;      3.100; 100
""",
    "level.hts": """Version=2
Unit=mm
Title=Upper gauge
Timezone=EET (UTC+0200)
Time_step=60,0
Actual_offset=0,0
Interval_type=sum
Location=500000 0 32631
Altitude=120.5

2001-01-01 01:00,0.30000001192092896,
2001-01-01 02:00,,MISSING
2001-01-01 03:00,80,SUSPECT
2001-01-01 04:00,2,
""",
    "bom.csv": "Product code,Bureau of Meteorology station number,Year,Month,Day,"
    """Rainfall amount (millimetres),Period over which rainfall was measured (days),Quality
IDCJAC0009,000123,2001,01,02,1.2,1,Y
IDCJAC0009,000123,2001,01,03,,,
IDCJAC0009,000123,2001,01,04,0.0,,Y
IDCJAC0009,000123,2001,01,05,10.0,3,Y
IDCJAC0009,000123,2001,01,06,0.0,,N
""",
    "canada.csv": '"Longitude (x)","Latitude (y)","Station Name","Climate ID","Date/Time","Year","Month",'
    """"Day","Total Precip (mm)","Total Precip Flag"
"-75.5","45.5","LAKE, EAST","600A001","2001-12-29","2001","12","29","0.0","T"
"-75.5","45.5","LAKE, EAST","600A001","2001-12-30","2001","12","30","","M"
"-75.5","45.5","LAKE, EAST","600A001","2001-12-31","2001","12","31","0.0","C"
""",
    "canada_old.csv": """"Station Name","LAKE, EAST"
"Latitude","45.5"
"Longitude","-75.5"
"Elevation","70.0"
"Climate Identifier","600A001"

"Date/Time","Year","Month","Day","Total Precip (mm)","Total Precip Flag"
"2002-01-01","2002","01","01","0.0","L"
"2002-01-02","2002","01","02","6.0","A"
"2002-01-03","2002","01","03","1.5",""
"2002-01-04","2002","01","04"
"2002-01-05","2002","01","05","","M"
""",
    "survey.csv": """Daily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)
 ID,PARAM,Date,Value,SYM
00AA001,1,2001/01/01,4.25,B
00AA001,1,2001/01/02,,
00AA001,2,2001/01/01,0.75,

A closing line, with no data
""",
    "france.csv": """NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJ;RR;QRR;TN;QTN
99000001;LE PRÉ;45.5;2.25;610;20010101;4.5;1;-2.0;1
99000001;LE PRÉ;45.5;2.25;610;20010102;88.0;2;;
""",
    "canada_french.csv": '"Longitude (x)","Latitude (y)","Nom de la Station","ID climatologique",'
    """"Date/Heure","Année","Mois","Jour","Précip. tot. (mm)","Précip. tot. Indicateur"
"-75,5","45,5","LAC","600A001","2001-12-28","2001","12","28","1,5",""
"-75,5","45,5","LAC","600A001","2001-12-29","2001","12","29","0,0","C"
"-75,5","45,5","LAC","600A001","2001-12-30","2001","12","30","8,0","A"
""",
    "canada_french_hour.csv": '"Longitude (x)","Latitude (y)","Nom de la Station","ID climatologique",'
    '"Date/Heure (HNL)","Année","Mois","Jour","Heure (HNL)","Hauteur de précip. (mm)",'
    """"Hauteur de précip. Indicateur"
"-75,5","45,5","LAC","600A001","2001-12-28 03:00","2001","12","28","03:00","1,5",""
""",
    "geomet.csv": """x,y,STATION_NAME,CLIMATE_IDENTIFIER,ID,LOCAL_DATE,TOTAL_RAIN_FLAG,LOCAL_DAY,TOTAL_RAIN
-75.5,45.5,LAKE,600A001,600A001.2001.12.28,2001-12-28 00:00:00,,28,1.5
-75.5,45.5,LAKE,600A001,600A001.2001.12.29,2001-12-29 00:00:00,L,29,0
-75.5,45.5,LAKE,600A001,600A001.2001.12.30,2001-12-30 00:00:00,T,30,0
""",
    "geomet_hour.csv": """CLIMATE_IDENTIFIER,LOCAL_DATE,LOCAL_HOUR,TEMP,TEMP_FLAG,PRECIP_AMOUNT
600A001,2001-12-28 00:00:00,0,-2.5,,0.4
""",
    "bom_month.csv": "Product code,Station number,Year,Month,"
    """Monthly Precipitation Total (millimetres),Quality
IDCJAC0001,000123,2001,02,12.5,Y
IDCJAC0001,000123,2002,12,40.0,N
""",
    "bom_year.csv": "Product code,Station Number,Year,Jan,Feb,Mar,Apr,May,Jun,"
    "Jul,Aug,Sep,Oct,Nov,Dec,Annual\n"
    f"IDCJAC0001,000123,2001,null,12.5{',null' * 11}\nIDCJAC0001,000123,2002{',null' * 11},40.0,null\n",
    "ghcn_old.csv": f"""STATION,STATION_NAME,DATE,TMAX,{FLAGS},PRCP,{FLAGS}
GHCND:XXC00000001,DRY CREEK XX,20010201,15, ,I,25, ," "
GHCND:XXC00000001,DRY CREEK XX,20010202,15, , ,990, ,O
GHCND:XXC00000001,DRY CREEK XX,20010203,15, , ,-9999, ," "
""",
    "knmi_script.txt": "# STN,YYYYMMDD,   HH,   RH,HH,YYYYMMDD\n  901,20010101,    1,    7\n",
    "france_order.csv": "POSTE;DATE;RR;QRR\n09000001;20010101;4,5;1\n09000001;20010102;88,0;2\n",
    "france_minutes.csv": "POSTE;DATE;RR6\n09000001;200101011206;0,2\n",
    "france_hour.csv": "NUM_POSTE;NOM_USUEL;LAT;LON;ALTI;AAAAMMJJHH;RR1;QRR1\n9;A;45;2;6;2001010100;0.4;9\n",
}


def import_path(path, variable="", reading=None, **options):
    notes = []
    monitor = Monitor(on_note=notes.append, on_warning=lambda text: None)
    options = Options(Reading(variable, **(reading or {})), **options)
    imported = import_series(path, options, monitor=monitor)
    series = imported.series
    columns = {
        name: {time: value for time, value in zip(series.axis.labels(), values.tolist()) if value == value}
        for name, values in zip(series.ids, series.values.T)
    }
    places = dict(zip(series.ids, imported.places))
    logs = {"notes": "\n".join(notes), "warnings": "\n".join(monitor.warnings)}
    return SimpleNamespace(series=series, columns=columns, places=places, **logs)


@pytest.fixture(scope="session")
def samples():
    return SimpleNamespace(files=FILES, dly=dly)


@pytest.fixture(scope="session")
def imported():
    """``imported(path, variable)`` has ``columns`` of values by time, no gaps, ``places`` and the log."""
    return import_path


@pytest.fixture
def folder(tmp_path):
    """``folder("bom.csv", files={name: text})`` writes samples and other files, and gives their folder."""

    def write(*names, files=None):
        for name, text in {**{name: FILES[name] for name in names}, **(files or {})}.items():
            path = tmp_path / "in" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / "in"

    return write
