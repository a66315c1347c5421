BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
CREATE TABLE alert_events (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	"by" TEXT, 
	note TEXT NOT NULL, 
	CONSTRAINT pk_alert_events PRIMARY KEY (id), 
	CONSTRAINT fk_alert_events_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "alert_events" VALUES(1,1,'2027-01-02 12:07:32.026213','opened','warning','drift-7, 60-100 m, interval H2: 7.2 ± 0.7 % slower than on 15 Jan 2025.',NULL,'');
INSERT INTO "alert_events" VALUES(2,2,'2027-01-02 12:07:32.026213','opened','warning','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.',NULL,'');
INSERT INTO "alert_events" VALUES(3,3,'2027-01-02 12:07:32.026213','opened','warning','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well. Export an instrument''s readings as Res2DInv.',NULL,'');
INSERT INTO "alert_events" VALUES(4,4,'2027-01-02 12:07:32.464160','opened','warning','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'');
INSERT INTO "alert_events" VALUES(5,1,'2027-01-02 12:07:35.030182','acknowledged','warning','drift-7, 60-100 m, interval H2: 7.2 ± 0.7 % slower than on 15 Jan 2025.','engineer','кровля осмотрена');
CREATE TABLE alerts (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	line TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	level TEXT NOT NULL, 
	state TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	details JSON NOT NULL, 
	subjects JSON NOT NULL, 
	caveat TEXT, 
	caveat_text TEXT, 
	interval TEXT, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	since DATETIME, 
	survey_date DATETIME, 
	basis JSON, 
	told_change_pct DOUBLE, 
	told_length_m DOUBLE, 
	opened_at DATETIME NOT NULL, 
	told_at DATETIME NOT NULL, 
	handled_by TEXT, 
	shelved_until DATETIME, 
	ended_at DATETIME, reopened_at DATETIME, acknowledged_by TEXT, shown_level TEXT, total_change_pct DOUBLE, merged_into INTEGER, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "alerts" VALUES(1,1,'drift-7','velocity_drop','warning','acknowledged','drift-7, 60-100 m, interval H2: 7.2 ± 0.7 % slower than on 15 Jan 2025.','["The drop is largest at 85 m along the line. There the interval lies 20-38 m (\u00b1 0.0 m) from the working, by the boreholes.", "Measured on 15 Apr 2025; first seen on 15 Mar 2025.", "More than one survey shows it, and the drop is 10 times its standard error.", "It is falling by 28.9 \u00b1 6.5 % a year. At this rate it may be at the critical level by now: shoot the line.", "Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too."]','[]',NULL,NULL,'H2',60.0,100.0,-7.20296270605689237243e+00,7.14474677940728719605e-01,'2025-03-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 85.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.016, 0.031], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',-7.20296270605689237243e+00,40.0,'2027-01-02 12:07:32.026213','2027-01-02 12:07:32.026213','engineer',NULL,NULL,NULL,NULL,'warning',-7.20296270605689237243e+00,NULL);
INSERT INTO "alerts" VALUES(2,1,'drift-7','signal_lost','warning','open','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.','[]','[]',NULL,NULL,'H3',105.0,135.0,NULL,NULL,'2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 120.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.031, 0.047], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',NULL,30.0,'2027-01-02 12:07:32.026213','2027-01-02 12:07:32.026213',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL);
INSERT INTO "alerts" VALUES(3,1,'drift-7','delivery_refused','warning','open','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well. Export an instrument''s readings as Res2DInv.','[]','["9 2027-01-02T12:07:08.516831+00:00"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-02 12:07:32.026213','2027-01-02 12:07:32.026213',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL);
INSERT INTO "alerts" VALUES(4,NULL,'','site_fault','warning','open','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','[]','["recipients", "0b97c6fec423bd85", "not for 0b97c6fec423bd85"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-02 12:07:32.464160','2027-01-02 12:07:32.464160',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL);
CREATE TABLE "decisions" (
	id INTEGER NOT NULL, 
	survey_id INTEGER, 
	input_sha256 TEXT NOT NULL, 
	verdict TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	delivery_id INTEGER, 
	CONSTRAINT pk_decisions PRIMARY KEY (id), 
	CONSTRAINT fk_decisions_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "decisions" VALUES(1,1,'6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','exclude','engineer','a cable was cut','2027-01-02 12:07:33.289271',NULL);
CREATE TABLE declines (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, next_level_earliest DATETIME, next_level_latest DATETIME, one_step BOOLEAN, 
	CONSTRAINT pk_declines PRIMARY KEY (id), 
	CONSTRAINT fk_declines_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "declines" VALUES(1,1,85.0,-7.20296270605689237243e+00,7.14474677940728719605e-01,-2.89393090025105763629e+01,6.54368783354795713336e+00,'critical','2025-05-20 07:14:59.921172','H2',65.0,95.0,'2025-04-22 20:24:05.120432','2025-06-01 10:48:57.152656',0);
CREATE TABLE deliveries (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	folder TEXT NOT NULL, 
	name TEXT NOT NULL, 
	kind TEXT, 
	status TEXT NOT NULL, 
	message TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	path TEXT NOT NULL, 
	files JSON NOT NULL, 
	defaults JSON NOT NULL, 
	footprint JSON, 
	taken_at DATETIME NOT NULL, date DATETIME, verified_at DATETIME, hold TEXT, damage TEXT, stamp TEXT, sent_by TEXT, may_replace BOOLEAN DEFAULT 1 NOT NULL, reading JSON, holds JSON, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "deliveries" VALUES(1,1,'drift-7','2025-01-15.sgy','seismic','accepted','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','archive/drift-7/2025-01-15_4e04c6638a1a','{"2025-01-15.sgy": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-01-15T00:00:00"], "signature": null, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false}','2027-01-02 12:07:05.255370','2025-01-15 00:00:00.000000','2027-01-02 12:07:33.367939',NULL,NULL,'d85721790cdbc35c',NULL,1,'{}',NULL);
INSERT INTO "deliveries" VALUES(2,1,'drift-7','2025-02-15.sgy','seismic','accepted','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','archive/drift-7/2025-02-15_92b1932161b9','{"2025-02-15.sgy": "2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-02-15T00:00:00"], "signature": 1.5995196089400034, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false}','2027-01-02 12:07:05.797460','2025-02-15 00:00:00.000000','2027-01-02 12:07:24.552529',NULL,NULL,'b15ebf00bf776d23',NULL,1,'{}',NULL);
INSERT INTO "deliveries" VALUES(3,1,'drift-7','2025-03-15.sgy','seismic','accepted','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','archive/drift-7/2025-03-15_5724c910d89c','{"2025-03-15.sgy": "9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-03-15T00:00:00"], "signature": -0.30977267311133866, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false}','2027-01-02 12:07:06.254795','2025-03-15 00:00:00.000000','2027-01-02 12:07:24.567455',NULL,NULL,'b96800db16b41f75',NULL,1,'{}',NULL);
INSERT INTO "deliveries" VALUES(4,1,'drift-7','2025-04-15.sgy','seismic','accepted','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','archive/drift-7/2025-04-15_783ed4254002','{"2025-04-15.sgy": "9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-04-15T00:00:00"], "signature": -1.3215682763589314, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false}','2027-01-02 12:07:06.917223','2025-04-15 00:00:00.000000','2027-01-02 12:07:24.589077',NULL,NULL,'6f55004177f75c90',NULL,1,'{}',NULL);
INSERT INTO "deliveries" VALUES(5,1,'drift-7','borehole-logs.csv','boreholes','accepted','','e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e','archive/drift-7/boreholes_16c9424ccb99','{"borehole-logs.csv": "e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e"}','{}',NULL,'2027-01-02 12:07:08.021670',NULL,'2027-01-02 12:07:08.021670',NULL,NULL,'2ae353957645ae8c',NULL,1,NULL,NULL);
INSERT INTO "deliveries" VALUES(6,1,'drift-7','borehole-tops.csv','boreholes','accepted','','1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab','archive/drift-7/boreholes_ee882137363a','{"borehole-tops.csv": "1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab"}','{}',NULL,'2027-01-02 12:07:08.145267',NULL,'2027-01-02 12:07:08.145267',NULL,NULL,'df2c02d997bf8e38',NULL,1,NULL,NULL);
INSERT INTO "deliveries" VALUES(7,1,'drift-7','electrical_2025-01-20.csv','electrical','accepted','','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','archive/drift-7/2025-01-20_41b947a0d511','{"electrical_2025-01-20.csv": "6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c"}','{}',NULL,'2027-01-02 12:07:08.218515',NULL,'2027-01-02 12:07:08.218515',NULL,NULL,'51189bb7d3d68762',NULL,1,NULL,NULL);
INSERT INTO "deliveries" VALUES(8,1,'drift-7','electrical_2025-04-20.csv','electrical','accepted','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','archive/drift-7/2025-04-20_14d6f0e3d725','{"electrical_2025-04-20.csv": "da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d"}','{}',NULL,'2027-01-02 12:07:08.441231',NULL,'2027-01-02 12:07:08.441231',NULL,NULL,'06b5cd9d25fbebe1',NULL,1,NULL,NULL);
INSERT INTO "deliveries" VALUES(9,1,'drift-7','notes 2025-05-15.sgy',NULL,'rejected','notes 2025-05-15.sgy: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well. Export an instrument''s readings as Res2DInv.','fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0','rejected/drift-7','{"notes 2025-05-15.sgy": "fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0"}','{}',NULL,'2027-01-02 12:07:08.516831',NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,NULL);
CREATE TABLE depth_scores (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	model TEXT NOT NULL, 
	sigma_m DOUBLE, 
	leave_one_out_m DOUBLE, 
	weight DOUBLE NOT NULL, 
	CONSTRAINT pk_depth_scores PRIMARY KEY (line_id, horizon, model), 
	CONSTRAINT fk_depth_scores_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "depth_scores" VALUES(1,'H1','average_velocity',1.49572420495269864382e-01,1.67247181574861764064e-01,1.51372514652416884084e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','velocity_on_time',1.23181837301228364056e-01,1.89869088191268187149e-01,2.23180740551886747091e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','depth_on_time',1.23202113909690408322e-01,1.89878555399253218238e-01,2.23107284408029599154e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','stacking_velocity',1.47718664202634158977e-01,2.10474379262593658257e-01,1.55195571941221938105e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','effective_depth',1.43633999768272485608e-01,2.13033285521949194984e-01,1.64147986694181069466e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','time_on_depth',2.01997833106078189535e-01,3.76925221835892410027e+00,8.29959017522638176078e-02);
INSERT INTO "depth_scores" VALUES(1,'H1','blend',1.2818505550413156202e-01,1.95130790877199034039e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H2','average_velocity',9.98407007413877473078e-02,1.11631007447068511528e-01,1.43015375792929499976e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layer_velocity',0.0985572300509544,1.12736670797404070487e-01,1.46764491526673507282e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','effective_depth',9.67828383298766498077e-02,1.19937277942773964922e-01,1.52195307958129411041e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','stacking_velocity',9.98400060831950431072e-02,1.26987150932473591424e-01,1.43017365919973521437e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','velocity_on_time',9.5255683750494923867e-02,1.51103148105203310969e-01,1.57114466501674127085e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','depth_on_time',9.52603472842450810231e-02,1.51159170738712350656e-01,1.57099083591513977165e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layers',1.22065586607852383238e-01,1.65980646906820350494e-01,9.56778675970097886027e-02);
INSERT INTO "depth_scores" VALUES(1,'H2','time_on_depth',0.527876068370111,6.34948576919430296428e-01,5.11604111209614485777e-03);
INSERT INTO "depth_scores" VALUES(1,'H2','blend',9.58310079902695566289e-02,1.29949127018888083151e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H3','average_velocity',2.04208045036128327254e-01,2.28305013295441977527e-01,1.32007554804923543656e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','effective_depth',1.99415857134573409892e-01,2.81241502326720183013e-01,1.38428369298424253086e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','stacking_velocity',2.0338095251329102453e-01,2.84458946626227171528e-01,1.33083412373719373045e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layers',1.93485326888399616906e-01,2.95081453095330570324e-01,1.47044373351132962035e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','velocity_on_time',1.91177629828233885955e-01,2.96275594803944886113e-01,1.50615731681779718709e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','depth_on_time',1.91174617919579903357e-01,2.96278832744539089016e-01,1.50620477546101166899e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layer_velocity',2.02627891980229069002e-01,3.7602290075704514205e-01,1.34074451628552610005e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','time_on_depth',6.24264068325414922533e-01,8.63495805410061656459e+00,1.4125629315366388175e-02);
INSERT INTO "depth_scores" VALUES(1,'H3','blend',1.9205880118251383859e-01,3.048559848329836508e-01,1.0);
CREATE TABLE electrical_scores (
	survey_id INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	rare_score DOUBLE, 
	threshold DOUBLE, 
	anomalous BOOLEAN, 
	general_distance DOUBLE, 
	distance_class INTEGER, 
	shares JSON, 
	CONSTRAINT pk_electrical_scores PRIMARY KEY (survey_id, position_m), 
	CONSTRAINT fk_electrical_scores_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "electrical_scores" VALUES(2,0.0,0.355072464,0.086206897,0,3.03572313051569464548e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,2.0,0.355072464,0.086206897,0,2.55421031675979159913e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,4.0,0.391304348,0.086206897,0,2.28529232439654794717e+00,0,'{"sp_mv mean": 0.5249, "sp_mv std": 0.0, "rho_100 mean": 0.2885, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1866, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,6.0,0.378623188,0.086206897,0,2.78330058043966399594e+00,0,'{"sp_mv mean": 0.5187, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.3376, "rho_200 mean": 0.0, "rho_200 std": 0.1437, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,8.0,0.40942029,0.086206897,0,2.59999750271542,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,10.0,0.40942029,0.086206897,0,2.61283237191385619979e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,12.0,0.326086957,0.086206897,0,2.57235546815260152087e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1043, "rho_400 mean": 0.0, "rho_400 std": 0.4799}');
INSERT INTO "electrical_scores" VALUES(2,14.0,0.375,0.086206897,0,2.59377574682345235501e+00,0,'{"sp_mv mean": 0.4301, "sp_mv std": 0.058, "rho_100 mean": 0.0, "rho_100 std": 0.3591, "rho_200 mean": 0.0, "rho_200 std": 0.1529, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,16.0,0.304347826,0.086206897,0,2.84877992225808895909e+00,0,'{"sp_mv mean": 0.2554, "sp_mv std": 0.2359, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0908, "rho_400 mean": 0.0, "rho_400 std": 0.4178}');
INSERT INTO "electrical_scores" VALUES(2,18.0,0.344202899,0.086206897,0,3.30884316458986926789e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,20.0,0.344202899,0.086206897,0,3.32371497074237964852e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,22.0,0.367753623,0.086206897,0,2.931177459659650264e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.4539, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.5461, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,24.0,0.376811594,0.086206897,0,2.33193600539431589169e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3103, "rho_200 std": 0.0, "rho_400 mean": 0.6897, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,26.0,0.347826087,0.086206897,0,2.31543146846474723332e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1676, "rho_100 std": 0.1127, "rho_200 mean": 0.2233, "rho_200 std": 0.0, "rho_400 mean": 0.4964, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,28.0,0.405797101,0.086206897,0,2.20952348646717977587e+00,0,'{"sp_mv mean": 0.5569, "sp_mv std": 0.0, "rho_100 mean": 0.2649, "rho_100 std": 0.1781, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,30.0,0.423913043,0.086206897,0,1.54568621000545,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.1768, "rho_100 mean": 0.4922, "rho_100 std": 0.331, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,32.0,0.452898551,0.086206897,0,9.70480373495797299376e-01,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,34.0,0.452898551,0.086206897,0,1.29454790719801171583e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,36.0,0.278985507,0.086206897,0,3.15922380534178826039e+00,0,'{"sp_mv mean": 0.0414, "sp_mv std": 0.0348, "rho_100 mean": 0.0, "rho_100 std": 0.2153, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.2866, "rho_400 std": 0.4219}');
INSERT INTO "electrical_scores" VALUES(2,38.0,0.257246377,0.086206897,0,5.45526364365024,0,'{"sp_mv mean": 0.0321, "sp_mv std": 0.0, "rho_100 mean": 0.1098, "rho_100 std": 0.1668, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.222, "rho_400 std": 0.4692}');
INSERT INTO "electrical_scores" VALUES(2,40.0,0.253623188,0.086206897,0,5.81747720838331350279e+00,0,'{"sp_mv mean": 0.0372, "sp_mv std": 0.0, "rho_100 mean": 0.1275, "rho_100 std": 0.0, "rho_200 mean": 0.1159, "rho_200 std": 0.0824, "rho_400 mean": 0.2576, "rho_400 std": 0.3793}');
INSERT INTO "electrical_scores" VALUES(2,42.0,0.315217391,0.086206897,0,5.37154811921081343228e+00,0,'{"sp_mv mean": 0.0446, "sp_mv std": 0.0, "rho_100 mean": 0.1527, "rho_100 std": 0.0, "rho_200 mean": 0.1389, "rho_200 std": 0.0987, "rho_400 mean": 0.5651, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,44.0,0.302536232,0.086206897,0,5.34588064989263678228e+00,0,'{"sp_mv mean": 0.0378, "sp_mv std": 0.0, "rho_100 mean": 0.2823, "rho_100 std": 0.0, "rho_200 mean": 0.1176, "rho_200 std": 0.0836, "rho_400 mean": 0.4787, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,46.0,0.237318841,0.086206897,0,5.59951817856395184236e+00,0,'{"sp_mv mean": 0.0283, "sp_mv std": 0.0238, "rho_100 mean": 0.2118, "rho_100 std": 0.0, "rho_200 mean": 0.0882, "rho_200 std": 0.0, "rho_400 mean": 0.3591, "rho_400 std": 0.2887}');
INSERT INTO "electrical_scores" VALUES(2,48.0,0.358695652,0.086206897,0,5.17368200263242439262e+00,0,'{"sp_mv mean": 0.065, "sp_mv std": 0.0, "rho_100 mean": 0.4854, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4496, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,50.0,0.346014493,0.086206897,0,5.39710352387475111868e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.0, "rho_100 mean": 0.4405, "rho_100 std": 0.0926, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4079, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,52.0,0.365942029,0.086206897,0,4.5827105025977514785e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.5192, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4808, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,54.0,0.317028986,0.086206897,0,5.37743574826043779779e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.3426, "rho_100 std": 0.2385, "rho_200 mean": 0.0, "rho_200 std": 0.1015, "rho_400 mean": 0.3173, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,56.0,0.389492754,0.086206897,0,6.1385384596865772977e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,58.0,0.389492754,0.086206897,0,5.56467892336970404443e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,60.0,0.387681159,0.086206897,0,3.05878194740516473615e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0723, "rho_100 mean": 0.0, "rho_100 std": 0.4478, "rho_200 mean": 0.48, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,62.0,0.367753623,0.086206897,0,2.95750963286697,0,'{"sp_mv mean": 0.3025, "sp_mv std": 0.3542, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3433, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,64.0,0.364130435,0.086206897,0,2.9573950278223009036e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,66.0,0.364130435,0.086206897,0,2.6894815136631207153e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,68.0,0.278985507,0.086206897,0,3.3308520969741364226e+00,0,'{"sp_mv mean": 0.1534, "sp_mv std": 0.1796, "rho_100 mean": 0.073, "rho_100 std": 0.1624, "rho_200 mean": 0.1741, "rho_200 std": 0.2576, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,70.0,0.110507246,0.086206897,1,1.06244044790498222137e+01,0,'{"sp_mv mean": 0.0591, "sp_mv std": 0.1641, "rho_100 mean": 0.1592, "rho_100 std": 0.1204, "rho_200 mean": 0.0, "rho_200 std": 0.1686, "rho_400 mean": 0.0833, "rho_400 std": 0.2453}');
INSERT INTO "electrical_scores" VALUES(2,72.0,0.076086957,0.086206897,1,1.99919853641529634558e+01,1,'{"sp_mv mean": 0.0115, "sp_mv std": 0.157, "rho_100 mean": 0.1524, "rho_100 std": 0.1326, "rho_200 mean": 0.0951, "rho_200 std": 0.1369, "rho_400 mean": 0.146, "rho_400 std": 0.1685}');
INSERT INTO "electrical_scores" VALUES(2,74.0,0.043478261,0.086206897,1,2.73368387142789721617e+01,1,'{"sp_mv mean": 0.0605, "sp_mv std": 0.1118, "rho_100 mean": 0.1638, "rho_100 std": 0.1118, "rho_200 mean": 0.1361, "rho_200 std": 0.1154, "rho_400 mean": 0.1584, "rho_400 std": 0.1421}');
INSERT INTO "electrical_scores" VALUES(2,76.0,0.036231884,0.086206897,1,3.19965721257310065084e+01,1,'{"sp_mv mean": 0.1491, "sp_mv std": 0.1045, "rho_100 mean": 0.0872, "rho_100 std": 0.0908, "rho_200 mean": 0.1272, "rho_200 std": 0.1272, "rho_400 mean": 0.1811, "rho_400 std": 0.1329}');
INSERT INTO "electrical_scores" VALUES(2,78.0,0.052536232,0.086206897,1,3.4107785982160351069e+01,1,'{"sp_mv mean": 0.0934, "sp_mv std": 0.139, "rho_100 mean": 0.0979, "rho_100 std": 0.0531, "rho_200 mean": 0.1212, "rho_200 std": 0.1428, "rho_400 mean": 0.1447, "rho_400 std": 0.2079}');
INSERT INTO "electrical_scores" VALUES(2,80.0,0.10326087,0.086206897,1,3.33675471259662046472e+01,1,'{"sp_mv mean": 0.1162, "sp_mv std": 0.073, "rho_100 mean": 0.1217, "rho_100 std": 0.1729, "rho_200 mean": 0.1507, "rho_200 std": 0.0, "rho_400 mean": 0.1799, "rho_400 std": 0.1856}');
INSERT INTO "electrical_scores" VALUES(2,82.0,0.061594203,0.086206897,1,3.23776937267059565788e+01,1,'{"sp_mv mean": 0.1052, "sp_mv std": 0.0661, "rho_100 mean": 0.1102, "rho_100 std": 0.1321, "rho_200 mean": 0.1364, "rho_200 std": 0.0947, "rho_400 mean": 0.1629, "rho_400 std": 0.1924}');
INSERT INTO "electrical_scores" VALUES(2,84.0,0.032608696,0.086206897,1,3.09485059948868368451e+01,1,'{"sp_mv mean": 0.0816, "sp_mv std": 0.1215, "rho_100 mean": 0.1179, "rho_100 std": 0.1215, "rho_200 mean": 0.1248, "rho_200 std": 0.1248, "rho_400 mean": 0.1776, "rho_400 std": 0.1304}');
INSERT INTO "electrical_scores" VALUES(2,86.0,0.028985507,0.086206897,1,2.76019243675874577088e+01,1,'{"sp_mv mean": 0.1399, "sp_mv std": 0.1161, "rho_100 mean": 0.1127, "rho_100 std": 0.1161, "rho_200 mean": 0.1503, "rho_200 std": 0.1012, "rho_400 mean": 0.1389, "rho_400 std": 0.1246}');
INSERT INTO "electrical_scores" VALUES(2,88.0,0.059782609,0.086206897,1,2.10070601053893959422e+01,1,'{"sp_mv mean": 0.0786, "sp_mv std": 0.1132, "rho_100 mean": 0.023, "rho_100 std": 0.1698, "rho_200 mean": 0.1377, "rho_200 std": 0.1377, "rho_400 mean": 0.1961, "rho_400 std": 0.1439}');
INSERT INTO "electrical_scores" VALUES(2,90.0,0.123188406,0.086206897,1,1.30823393721172553938e+01,1,'{"sp_mv mean": 0.0839, "sp_mv std": 0.1835, "rho_100 mean": 0.0, "rho_100 std": 0.1835, "rho_200 mean": 0.0419, "rho_200 std": 0.1885, "rho_400 mean": 0.0932, "rho_400 std": 0.2255}');
INSERT INTO "electrical_scores" VALUES(2,92.0,0.22826087,0.086206897,0,5.96689082441267260037e+00,0,'{"sp_mv mean": 0.0201, "sp_mv std": 0.3468, "rho_100 mean": 0.0688, "rho_100 std": 0.1045, "rho_200 mean": 0.0, "rho_200 std": 0.1658, "rho_400 mean": 0.0, "rho_400 std": 0.2939}');
INSERT INTO "electrical_scores" VALUES(2,94.0,0.411231884,0.086206897,0,2.95884392637293602845e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,96.0,0.411231884,0.086206897,0,3.20621980412750540168e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,98.0,0.389492754,0.086206897,0,2.86015720325001643331e+00,0,'{"sp_mv mean": 0.0789, "sp_mv std": 0.0, "rho_100 mean": 0.2702, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.6509, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,100.0,0.423913043,0.086206897,0,2.4448568876277620987e+00,0,'{"sp_mv mean": 0.19, "sp_mv std": 0.1595, "rho_100 mean": 0.6505, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,102.0,0.391304348,0.086206897,0,2.09598703537506469984e+00,0,'{"sp_mv mean": 0.0985, "sp_mv std": 0.0827, "rho_100 mean": 0.0, "rho_100 std": 0.5122, "rho_200 mean": 0.3067, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,104.0,0.403985507,0.086206897,0,2.16218152797125195974e+00,0,'{"sp_mv mean": 0.1396, "sp_mv std": 0.1171, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.4344, "rho_200 std": 0.3089, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,106.0,0.391304348,0.086206897,0,2.28557319464215158433e+00,0,'{"sp_mv mean": 0.1145, "sp_mv std": 0.0961, "rho_100 mean": 0.0, "rho_100 std": 0.1798, "rho_200 mean": 0.3563, "rho_200 std": 0.2533, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,108.0,0.385869565,0.086206897,0,2.8644393478554226462e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.5191, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.281, "rho_200 std": 0.1998, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,110.0,0.429347826,0.086206897,0,2.05613676730424232985e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.2124, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.7876, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,112.0,0.387681159,0.086206897,0,1.83579486613641873482e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0688, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.2552, "rho_200 std": 0.676, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,114.0,0.351449275,0.086206897,0,2.5428202024447714713e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,116.0,0.351449275,0.086206897,0,3.02552381896010480488e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,118.0,0.385869565,0.086206897,0,3.9466130596429227495e+00,0,'{"sp_mv mean": 0.3509, "sp_mv std": 0.06, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.5892, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,120.0,0.34057971,0.086206897,0,3.05422282171218562041e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,122.0,0.34057971,0.086206897,0,3.26125378402407317679e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,124.0,0.365942029,0.086206897,0,3.7388571017324836454e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.153, "rho_100 std": 0.1029, "rho_200 mean": 0.2039, "rho_200 std": 0.5402, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,126.0,0.389492754,0.086206897,0,3.56636923685594364741e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1922, "rho_100 std": 0.1292, "rho_200 mean": 0.0, "rho_200 std": 0.6785, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,128.0,0.355072464,0.086206897,0,2.76822017182108393029e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1318, "rho_100 std": 0.0886, "rho_200 mean": 0.3144, "rho_200 std": 0.4652, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,130.0,0.39673913,0.086206897,0,2.32195015550531147496e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.2464, "rho_100 std": 0.1657, "rho_200 mean": 0.5879, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,132.0,0.378623188,0.086206897,0,2.61595908485247319319e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,134.0,0.378623188,0.086206897,0,2.6218864074876631065e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,136.0,0.378623188,0.086206897,0,2.60599133101533642076e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
CREATE TABLE electrical_values (
	survey_id INTEGER NOT NULL, 
	channel TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	value DOUBLE NOT NULL, 
	CONSTRAINT pk_electrical_values PRIMARY KEY (survey_id, channel, position_m), 
	CONSTRAINT fk_electrical_values_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "electrical_values" VALUES(2,'rho_100',0.0,86.9);
INSERT INTO "electrical_values" VALUES(2,'rho_100',2.0,90.16);
INSERT INTO "electrical_values" VALUES(2,'rho_100',4.0,86.09);
INSERT INTO "electrical_values" VALUES(2,'rho_100',6.0,82.97);
INSERT INTO "electrical_values" VALUES(2,'rho_100',8.0,79.19);
INSERT INTO "electrical_values" VALUES(2,'rho_100',10.0,74.53);
INSERT INTO "electrical_values" VALUES(2,'rho_100',12.0,73.42);
INSERT INTO "electrical_values" VALUES(2,'rho_100',14.0,77.68);
INSERT INTO "electrical_values" VALUES(2,'rho_100',16.0,85.63);
INSERT INTO "electrical_values" VALUES(2,'rho_100',18.0,85.18);
INSERT INTO "electrical_values" VALUES(2,'rho_100',20.0,80.08);
INSERT INTO "electrical_values" VALUES(2,'rho_100',22.0,77.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',24.0,78.3);
INSERT INTO "electrical_values" VALUES(2,'rho_100',26.0,74.5);
INSERT INTO "electrical_values" VALUES(2,'rho_100',28.0,71.79);
INSERT INTO "electrical_values" VALUES(2,'rho_100',30.0,77.03);
INSERT INTO "electrical_values" VALUES(2,'rho_100',32.0,77.27);
INSERT INTO "electrical_values" VALUES(2,'rho_100',34.0,74.28);
INSERT INTO "electrical_values" VALUES(2,'rho_100',36.0,81.65);
INSERT INTO "electrical_values" VALUES(2,'rho_100',38.0,85.74);
INSERT INTO "electrical_values" VALUES(2,'rho_100',40.0,89.46);
INSERT INTO "electrical_values" VALUES(2,'rho_100',42.0,91.82);
INSERT INTO "electrical_values" VALUES(2,'rho_100',44.0,93.58);
INSERT INTO "electrical_values" VALUES(2,'rho_100',46.0,98.86);
INSERT INTO "electrical_values" VALUES(2,'rho_100',48.0,103.55);
INSERT INTO "electrical_values" VALUES(2,'rho_100',50.0,104.01);
INSERT INTO "electrical_values" VALUES(2,'rho_100',52.0,102.84);
INSERT INTO "electrical_values" VALUES(2,'rho_100',54.0,102.8);
INSERT INTO "electrical_values" VALUES(2,'rho_100',56.0,90.69);
INSERT INTO "electrical_values" VALUES(2,'rho_100',58.0,84.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',60.0,74.85);
INSERT INTO "electrical_values" VALUES(2,'rho_100',62.0,75.46);
INSERT INTO "electrical_values" VALUES(2,'rho_100',64.0,73.88);
INSERT INTO "electrical_values" VALUES(2,'rho_100',66.0,72.85);
INSERT INTO "electrical_values" VALUES(2,'rho_100',68.0,73.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',70.0,69.92);
INSERT INTO "electrical_values" VALUES(2,'rho_100',72.0,61.76);
INSERT INTO "electrical_values" VALUES(2,'rho_100',74.0,53.24);
INSERT INTO "electrical_values" VALUES(2,'rho_100',76.0,45.91);
INSERT INTO "electrical_values" VALUES(2,'rho_100',78.0,44.38);
INSERT INTO "electrical_values" VALUES(2,'rho_100',80.0,43.1);
INSERT INTO "electrical_values" VALUES(2,'rho_100',82.0,45.92);
INSERT INTO "electrical_values" VALUES(2,'rho_100',84.0,56.72);
INSERT INTO "electrical_values" VALUES(2,'rho_100',86.0,69.38);
INSERT INTO "electrical_values" VALUES(2,'rho_100',88.0,75.78);
INSERT INTO "electrical_values" VALUES(2,'rho_100',90.0,86.54);
INSERT INTO "electrical_values" VALUES(2,'rho_100',92.0,88.98);
INSERT INTO "electrical_values" VALUES(2,'rho_100',94.0,90.36);
INSERT INTO "electrical_values" VALUES(2,'rho_100',96.0,91.95);
INSERT INTO "electrical_values" VALUES(2,'rho_100',98.0,88.03);
INSERT INTO "electrical_values" VALUES(2,'rho_100',100.0,86.98);
INSERT INTO "electrical_values" VALUES(2,'rho_100',102.0,79.91);
INSERT INTO "electrical_values" VALUES(2,'rho_100',104.0,77.32);
INSERT INTO "electrical_values" VALUES(2,'rho_100',106.0,73.79);
INSERT INTO "electrical_values" VALUES(2,'rho_100',108.0,74.41);
INSERT INTO "electrical_values" VALUES(2,'rho_100',110.0,75.43);
INSERT INTO "electrical_values" VALUES(2,'rho_100',112.0,83.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',114.0,82.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',116.0,76.28);
INSERT INTO "electrical_values" VALUES(2,'rho_100',118.0,76.68);
INSERT INTO "electrical_values" VALUES(2,'rho_100',120.0,74.75);
INSERT INTO "electrical_values" VALUES(2,'rho_100',122.0,73.64);
INSERT INTO "electrical_values" VALUES(2,'rho_100',124.0,71.55);
INSERT INTO "electrical_values" VALUES(2,'rho_100',126.0,74.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',128.0,70.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',130.0,71.12);
INSERT INTO "electrical_values" VALUES(2,'rho_100',132.0,71.62);
INSERT INTO "electrical_values" VALUES(2,'rho_100',134.0,75.81);
INSERT INTO "electrical_values" VALUES(2,'rho_100',136.0,74.06);
INSERT INTO "electrical_values" VALUES(2,'rho_200',0.0,130.54);
INSERT INTO "electrical_values" VALUES(2,'rho_200',2.0,129.43);
INSERT INTO "electrical_values" VALUES(2,'rho_200',4.0,129.49);
INSERT INTO "electrical_values" VALUES(2,'rho_200',6.0,137.3);
INSERT INTO "electrical_values" VALUES(2,'rho_200',8.0,134.63);
INSERT INTO "electrical_values" VALUES(2,'rho_200',10.0,139.33);
INSERT INTO "electrical_values" VALUES(2,'rho_200',12.0,137.86);
INSERT INTO "electrical_values" VALUES(2,'rho_200',14.0,145.85);
INSERT INTO "electrical_values" VALUES(2,'rho_200',16.0,144.48);
INSERT INTO "electrical_values" VALUES(2,'rho_200',18.0,141.07);
INSERT INTO "electrical_values" VALUES(2,'rho_200',20.0,143.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',22.0,130.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',24.0,127.32);
INSERT INTO "electrical_values" VALUES(2,'rho_200',26.0,127.92);
INSERT INTO "electrical_values" VALUES(2,'rho_200',28.0,131.14);
INSERT INTO "electrical_values" VALUES(2,'rho_200',30.0,139.62);
INSERT INTO "electrical_values" VALUES(2,'rho_200',32.0,142.47);
INSERT INTO "electrical_values" VALUES(2,'rho_200',34.0,140.09);
INSERT INTO "electrical_values" VALUES(2,'rho_200',36.0,129.63);
INSERT INTO "electrical_values" VALUES(2,'rho_200',38.0,135.68);
INSERT INTO "electrical_values" VALUES(2,'rho_200',40.0,130.29);
INSERT INTO "electrical_values" VALUES(2,'rho_200',42.0,126.89);
INSERT INTO "electrical_values" VALUES(2,'rho_200',44.0,130.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',46.0,130.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',48.0,128.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',50.0,141.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',52.0,133.6);
INSERT INTO "electrical_values" VALUES(2,'rho_200',54.0,132.24);
INSERT INTO "electrical_values" VALUES(2,'rho_200',56.0,133.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',58.0,141.56);
INSERT INTO "electrical_values" VALUES(2,'rho_200',60.0,142.02);
INSERT INTO "electrical_values" VALUES(2,'rho_200',62.0,148.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',64.0,154.86);
INSERT INTO "electrical_values" VALUES(2,'rho_200',66.0,154.53);
INSERT INTO "electrical_values" VALUES(2,'rho_200',68.0,151.68);
INSERT INTO "electrical_values" VALUES(2,'rho_200',70.0,141.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',72.0,126.17);
INSERT INTO "electrical_values" VALUES(2,'rho_200',74.0,106.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',76.0,86.39);
INSERT INTO "electrical_values" VALUES(2,'rho_200',78.0,79.28);
INSERT INTO "electrical_values" VALUES(2,'rho_200',80.0,77.44);
INSERT INTO "electrical_values" VALUES(2,'rho_200',82.0,77.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',84.0,85.74);
INSERT INTO "electrical_values" VALUES(2,'rho_200',86.0,96.75);
INSERT INTO "electrical_values" VALUES(2,'rho_200',88.0,112.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',90.0,133.73);
INSERT INTO "electrical_values" VALUES(2,'rho_200',92.0,142.75);
INSERT INTO "electrical_values" VALUES(2,'rho_200',94.0,150.05);
INSERT INTO "electrical_values" VALUES(2,'rho_200',96.0,146.36);
INSERT INTO "electrical_values" VALUES(2,'rho_200',98.0,141.47);
INSERT INTO "electrical_values" VALUES(2,'rho_200',100.0,132.38);
INSERT INTO "electrical_values" VALUES(2,'rho_200',102.0,126.98);
INSERT INTO "electrical_values" VALUES(2,'rho_200',104.0,128.2);
INSERT INTO "electrical_values" VALUES(2,'rho_200',106.0,131.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',108.0,132.5);
INSERT INTO "electrical_values" VALUES(2,'rho_200',110.0,133.62);
INSERT INTO "electrical_values" VALUES(2,'rho_200',112.0,127.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',114.0,116.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',116.0,112.73);
INSERT INTO "electrical_values" VALUES(2,'rho_200',118.0,105.22);
INSERT INTO "electrical_values" VALUES(2,'rho_200',120.0,110.93);
INSERT INTO "electrical_values" VALUES(2,'rho_200',122.0,117.1);
INSERT INTO "electrical_values" VALUES(2,'rho_200',124.0,129.71);
INSERT INTO "electrical_values" VALUES(2,'rho_200',126.0,137.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',128.0,150.87);
INSERT INTO "electrical_values" VALUES(2,'rho_200',130.0,153.21);
INSERT INTO "electrical_values" VALUES(2,'rho_200',132.0,159.45);
INSERT INTO "electrical_values" VALUES(2,'rho_200',134.0,152.93);
INSERT INTO "electrical_values" VALUES(2,'rho_200',136.0,154.22);
INSERT INTO "electrical_values" VALUES(2,'rho_400',0.0,243.56);
INSERT INTO "electrical_values" VALUES(2,'rho_400',2.0,247.69);
INSERT INTO "electrical_values" VALUES(2,'rho_400',4.0,247.92);
INSERT INTO "electrical_values" VALUES(2,'rho_400',6.0,249.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',8.0,249.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',10.0,253.83);
INSERT INTO "electrical_values" VALUES(2,'rho_400',12.0,260.32);
INSERT INTO "electrical_values" VALUES(2,'rho_400',14.0,270.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',16.0,270.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',18.0,251.38);
INSERT INTO "electrical_values" VALUES(2,'rho_400',20.0,244.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',22.0,238.22);
INSERT INTO "electrical_values" VALUES(2,'rho_400',24.0,240.4);
INSERT INTO "electrical_values" VALUES(2,'rho_400',26.0,241.3);
INSERT INTO "electrical_values" VALUES(2,'rho_400',28.0,246.38);
INSERT INTO "electrical_values" VALUES(2,'rho_400',30.0,248.0);
INSERT INTO "electrical_values" VALUES(2,'rho_400',32.0,257.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',34.0,252.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',36.0,251.42);
INSERT INTO "electrical_values" VALUES(2,'rho_400',38.0,237.13);
INSERT INTO "electrical_values" VALUES(2,'rho_400',40.0,226.71);
INSERT INTO "electrical_values" VALUES(2,'rho_400',42.0,216.59);
INSERT INTO "electrical_values" VALUES(2,'rho_400',44.0,222.12);
INSERT INTO "electrical_values" VALUES(2,'rho_400',46.0,225.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',48.0,231.1);
INSERT INTO "electrical_values" VALUES(2,'rho_400',50.0,241.99);
INSERT INTO "electrical_values" VALUES(2,'rho_400',52.0,236.37);
INSERT INTO "electrical_values" VALUES(2,'rho_400',54.0,245.11);
INSERT INTO "electrical_values" VALUES(2,'rho_400',56.0,244.06);
INSERT INTO "electrical_values" VALUES(2,'rho_400',58.0,252.12);
INSERT INTO "electrical_values" VALUES(2,'rho_400',60.0,257.08);
INSERT INTO "electrical_values" VALUES(2,'rho_400',62.0,259.19);
INSERT INTO "electrical_values" VALUES(2,'rho_400',64.0,261.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',66.0,257.09);
INSERT INTO "electrical_values" VALUES(2,'rho_400',68.0,260.56);
INSERT INTO "electrical_values" VALUES(2,'rho_400',70.0,257.55);
INSERT INTO "electrical_values" VALUES(2,'rho_400',72.0,241.71);
INSERT INTO "electrical_values" VALUES(2,'rho_400',74.0,200.63);
INSERT INTO "electrical_values" VALUES(2,'rho_400',76.0,166.13);
INSERT INTO "electrical_values" VALUES(2,'rho_400',78.0,145.87);
INSERT INTO "electrical_values" VALUES(2,'rho_400',80.0,136.28);
INSERT INTO "electrical_values" VALUES(2,'rho_400',82.0,140.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',84.0,157.61);
INSERT INTO "electrical_values" VALUES(2,'rho_400',86.0,189.37);
INSERT INTO "electrical_values" VALUES(2,'rho_400',88.0,221.76);
INSERT INTO "electrical_values" VALUES(2,'rho_400',90.0,245.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',92.0,255.77);
INSERT INTO "electrical_values" VALUES(2,'rho_400',94.0,258.6);
INSERT INTO "electrical_values" VALUES(2,'rho_400',96.0,260.43);
INSERT INTO "electrical_values" VALUES(2,'rho_400',98.0,262.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',100.0,256.23);
INSERT INTO "electrical_values" VALUES(2,'rho_400',102.0,259.0);
INSERT INTO "electrical_values" VALUES(2,'rho_400',104.0,254.82);
INSERT INTO "electrical_values" VALUES(2,'rho_400',106.0,251.35);
INSERT INTO "electrical_values" VALUES(2,'rho_400',108.0,248.78);
INSERT INTO "electrical_values" VALUES(2,'rho_400',110.0,253.45);
INSERT INTO "electrical_values" VALUES(2,'rho_400',112.0,249.85);
INSERT INTO "electrical_values" VALUES(2,'rho_400',114.0,251.07);
INSERT INTO "electrical_values" VALUES(2,'rho_400',116.0,255.83);
INSERT INTO "electrical_values" VALUES(2,'rho_400',118.0,254.55);
INSERT INTO "electrical_values" VALUES(2,'rho_400',120.0,261.09);
INSERT INTO "electrical_values" VALUES(2,'rho_400',122.0,267.68);
INSERT INTO "electrical_values" VALUES(2,'rho_400',124.0,268.06);
INSERT INTO "electrical_values" VALUES(2,'rho_400',126.0,265.28);
INSERT INTO "electrical_values" VALUES(2,'rho_400',128.0,259.33);
INSERT INTO "electrical_values" VALUES(2,'rho_400',130.0,259.18);
INSERT INTO "electrical_values" VALUES(2,'rho_400',132.0,253.51);
INSERT INTO "electrical_values" VALUES(2,'rho_400',134.0,248.65);
INSERT INTO "electrical_values" VALUES(2,'rho_400',136.0,250.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',0.0,-16.21);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',2.0,-17.94);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',4.0,-18.59);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',6.0,-19.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',8.0,-19.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',10.0,-21.19);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',12.0,-19.51);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',14.0,-17.77);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',16.0,-16.93);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',18.0,-15.11);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',20.0,-10.73);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',22.0,-10.66);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',24.0,-8.39);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',26.0,-7.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',28.0,-10.07);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',30.0,-9.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',32.0,-9.58);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',34.0,-12.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',36.0,-14.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',38.0,-14.96);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',40.0,-14.6);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',42.0,-15.91);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',44.0,-14.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',46.0,-14.17);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',48.0,-13.3);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',50.0,-11.33);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',52.0,-11.69);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',54.0,-11.48);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',56.0,-11.16);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',58.0,-11.95);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',60.0,-8.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',62.0,-8.34);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',64.0,-6.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',66.0,-3.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',68.0,-4.98);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',70.0,-7.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',72.0,-10.75);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',74.0,-18.45);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',76.0,-24.23);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',78.0,-30.17);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',80.0,-31.78);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',82.0,-33.69);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',84.0,-31.52);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',86.0,-25.56);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',88.0,-20.77);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',90.0,-14.24);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',92.0,-10.32);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',94.0,-14.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',96.0,-13.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',98.0,-12.37);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',100.0,-14.99);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',102.0,-14.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',104.0,-16.27);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',106.0,-13.44);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',108.0,-12.03);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',110.0,-9.98);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',112.0,-8.23);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',114.0,-8.49);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',116.0,-7.86);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',118.0,-6.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',120.0,-9.27);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',122.0,-11.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',124.0,-11.36);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',126.0,-10.05);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',128.0,-10.67);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',130.0,-10.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',132.0,-8.87);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',134.0,-10.61);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',136.0,-9.59);
CREATE TABLE events (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	date DATETIME NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	text TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	withdrawn_by TEXT, 
	withdrawn_at DATETIME, 
	CONSTRAINT pk_events PRIMARY KEY (id), 
	CONSTRAINT fk_events_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "events" VALUES(1,1,'2025-03-01 00:00:00.000000',70.0,90.0,'blast in the crosscut','engineer','2027-01-02 12:07:35.537591',NULL,NULL);
CREATE TABLE expected_lines (
	"key" TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	CONSTRAINT pk_expected_lines PRIMARY KEY ("key")
);
CREATE TABLE lines (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	axis JSON, 
	on_plan BOOLEAN NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	recipe JSON, 
	baseline_date DATETIME, 
	last_date DATETIME, 
	measured_pct DOUBLE, 
	problem TEXT, 
	fingerprint TEXT, 
	zones_fingerprint TEXT, 
	rebuilds_asked INTEGER NOT NULL, former_names JSON, coverage JSON, cut_short BOOLEAN, 
	CONSTRAINT pk_lines PRIMARY KEY (id), 
	CONSTRAINT uq_lines_key UNIQUE ("key")
);
INSERT INTO "lines" VALUES(1,'drift-7','drift-7','{"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0}',0,40.0,135.0,'{"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.1618816180157, "sigma_m_s": 227.00578880609353, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193085436656, "sigma_m_s": 303.4451011067653, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": []}','2025-01-15 00:00:00.000000','2025-04-15 00:00:00.000000',8.95833333333333428107e+01,NULL,'075ec44476e78aed30d39684be79cfb925a21cb3a38e117e2db4394d5ed1dc52','60de2dde9aec3739878e8d3258c9a41e52393da7897c6d6e02423b367c1e8422',0,NULL,'[["H1", 60.0, 115.0, "2025-04-15T00:00:00"], ["H2", 60.0, 115.0, "2025-04-15T00:00:00"], ["H3", 60.0, 115.0, "2025-04-15T00:00:00"], ["wall", 60.0, 115.0, "2025-04-15T00:00:00"]]',0);
CREATE TABLE losses (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	since DATETIME NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	CONSTRAINT pk_losses PRIMARY KEY (id), 
	CONSTRAINT fk_losses_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "losses" VALUES(1,1,'2025-04-15 00:00:00.000000','H3',105.0,135.0);
CREATE TABLE "outbox" (
	id INTEGER NOT NULL, 
	alert_id INTEGER, 
	recipient TEXT NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	title TEXT NOT NULL, 
	body TEXT NOT NULL, 
	state TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	queued_at DATETIME NOT NULL, 
	next_try_at DATETIME, 
	sent_at DATETIME, 
	address TEXT, 
	address_label TEXT, 
	problem TEXT, 
	cause TEXT, 
	copy_of INTEGER, 
	pieces JSON, 
	CONSTRAINT pk_outbox PRIMARY KEY (id), 
	CONSTRAINT fk_outbox_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "outbox" VALUES(1,1,'0b97c6fec423bd85','opened','warning','minemon: WARNING: velocity drop of 7.2 %, drift-7, 60-100 m, interval H2','drift-7, 60-100 m, interval H2: 7.2 ± 0.7 % slower than on 15 Jan 2025.
The drop is largest at 85 m along the line. There the interval lies 20-38 m (± 0.0 m) from the working, by the boreholes.
Measured on 15 Apr 2025; first seen on 15 Mar 2025.
More than one survey shows it, and the drop is 10 times its standard error.
It is falling by 28.9 ± 6.5 % a year. At this rate it may be at the critical level by now: shoot the line.
Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too.
What to do: Have the geotechnical engineer assess this stretch.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=1 (on minemon''s computer)
Alert 1, as of 2 Jan 2027 12:07.','pending',2,'2027-01-02 12:07:32.026213','2027-01-02 12:07:44.324442',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
INSERT INTO "outbox" VALUES(2,2,'0b97c6fec423bd85','opened','warning','minemon: WARNING: signal lost, drift-7, 105-135 m, interval H3','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.
What to do: Check the receivers there and shoot the line again. Broken rock can also end a reflection, so do not take this stretch for sound.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=2 (on minemon''s computer)
Alert 2, as of 2 Jan 2027 12:07.','pending',2,'2027-01-02 12:07:32.026213','2027-01-02 12:07:44.324442',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
INSERT INTO "outbox" VALUES(3,3,'0b97c6fec423bd85','opened','warning','minemon: WARNING: delivery refused, drift-7','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well. Export an instrument''s readings as Res2DInv.
What to do: Mend the files and drop them again.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=3 (on minemon''s computer)
Alert 3, as of 2 Jan 2027 12:07.','pending',0,'2027-01-02 12:07:32.026213','2027-01-02 12:07:44.324442',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
CREATE TABLE picks (
	survey_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE, 
	velocity_m_s DOUBLE, 
	velocity_min_m_s DOUBLE, 
	velocity_max_m_s DOUBLE, 
	average_velocity_m_s DOUBLE, 
	coherence DOUBLE, 
	CONSTRAINT pk_picks PRIMARY KEY (survey_id, horizon, position_m), 
	CONSTRAINT fk_picks_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "picks" VALUES(3,'H1',40.0,1.63247005115667072057e+01,2.45390157231223247436e+03,2.15339075714488308228e+03,2.91411978676990975154e+03,2.44311894650428894229e+03,9.88709913198231316044e-01);
INSERT INTO "picks" VALUES(3,'H1',45.0,1.63404146033001538285e+01,2.45252626246717636603e+03,2.27898678423885621673e+03,2.66679915475072357362e+03,2.441823748073250954e+03,9.88252579891551352631e-01);
INSERT INTO "picks" VALUES(3,'H1',50.0,1.6350341159694618653e+01,2.45196232765962258775e+03,2.33267004407907415958e+03,2.58828881606532468142e+03,2.44086218470812718801e+03,9.88141745325279430289e-01);
INSERT INTO "picks" VALUES(3,'H1',55.0,1.63485557970551589335e+01,2.45163678394041426142e+03,2.34227468272646774491e+03,2.57499498326170760272e+03,2.44005497942460488052e+03,9.88223882512603513106e-01);
INSERT INTO "picks" VALUES(3,'H1',60.0,1.63419474800568664818e+01,2.45133071544125641589e+03,2.34949251249948520121e+03,2.5650808872411739684e+03,2.43925689711597942733e+03,0.988339121891938);
INSERT INTO "picks" VALUES(3,'H1',65.0,1.63387540811536702278e+01,2.4514221497479056779e+03,2.3522808253636439985e+03,2.56179162008188859552e+03,2.4383234749068788006e+03,9.88431955246859117458e-01);
INSERT INTO "picks" VALUES(3,'H1',70.0,1.63411056909587060204e+01,2.45145362982246251709e+03,2.35345704938678227345e+03,2.56039459847579882988e+03,2.43704521111907524756e+03,9.88549065246995817268e-01);
INSERT INTO "picks" VALUES(3,'H1',75.0,1.63440417795702863656e+01,2.45144403138926782041e+03,2.35435477497472447796e+03,2.55923395646604376449e+03,2.43531043604426895399e+03,9.88684604711431713752e-01);
INSERT INTO "picks" VALUES(3,'H1',80.0,1.63424585424482025075e+01,2.45156412499932048368e+03,2.35199089949319477461e+03,2.56247756105748067064e+03,2.43332518910226281143e+03,0.988826017895021);
INSERT INTO "picks" VALUES(3,'H1',85.0,1.633710922553108702e+01,2.45124875474000691617e+03,2.35420725722692077402e+03,2.55899139954510246742e+03,2.43149864789867524461e+03,9.88921475630492374797e-01);
INSERT INTO "picks" VALUES(3,'H1',90.0,1.63320056677562597258e+01,2.45052528766780278591e+03,2.35263245560844507062e+03,2.55932526284258483428e+03,2.43023877286311380894e+03,9.88948401587928627165e-01);
INSERT INTO "picks" VALUES(3,'H1',95.0,1.63292292259278255524e+01,2449.65295518055,2.35087602686423178957e+03,2.55956731207828124745e+03,2.42975463265362259324e+03,9.89068775722119597482e-01);
INSERT INTO "picks" VALUES(3,'H1',100.0,1.63288852076282431369e+01,2.44895119506781429666e+03,2.35265397590564361973e+03,2.55577844920834741063e+03,2.42991833246254509493e+03,9.89325414417048576432e-01);
INSERT INTO "picks" VALUES(3,'H1',105.0,1.63292744682745407658e+01,2.44834870554201779668e+03,2.34970420538467806171e+03,2.55811054471965189805e+03,2.43035338864361756343e+03,9.89552310406302648715e-01);
INSERT INTO "picks" VALUES(3,'H1',110.0,1.63330512422801668037e+01,2.44802742705787386521e+03,2.35035421441366543151e+03,2.55656658241637160236e+03,2.43069797549949544201e+03,9.89587318961341777523e-01);
INSERT INTO "picks" VALUES(3,'H1',115.0,1.63365841134668059457e+01,2.44821194361826974272e+03,2.34715377380360905594e+03,2.56099158783140501329e+03,2.43082035662848647923e+03,9.89526844852809395192e-01);
INSERT INTO "picks" VALUES(3,'H1',120.0,1.63352870510774792478e+01,2.44828221634288047429e+03,2.33991401624955551604e+03,2.57037305830467039421e+03,2.43078037725998683535e+03,9.89589057146721295943e-01);
INSERT INTO "picks" VALUES(3,'H1',125.0,1.6330443313236905567e+01,2.44822781048497654411e+03,2.33476626877034641434e+03,2.57689414818282057232e+03,2.43071574066742505243e+03,9.89963186783757609354e-01);
INSERT INTO "picks" VALUES(3,'H1',130.0,1.63269488166144647323e+01,2.44877683511627219567e+03,2.29047346268889077686e+03,2.63993250512988925039e+03,2.43078448341166449605e+03,9.90808453249557685715e-01);
INSERT INTO "picks" VALUES(3,'H1',135.0,1.63353752229468653922e+01,2.45081751424739150021e+03,2.19194299830729096359e+03,2.81794102019632828146e+03,2.43112132802133237429e+03,0.991972471593193);
INSERT INTO "picks" VALUES(3,'H2',40.0,3.13310969791246876061e+01,2.43726541714461109218e+03,1.97381684701942867838e+03,3.5071083512884333685e+03,2.44311894650428848758e+03,0.990653581383407);
INSERT INTO "picks" VALUES(3,'H2',45.0,3.13236939984043800673e+01,2.43420050066900921594e+03,2.16804203752478133536e+03,2.82347223581072148592e+03,2.441823748073250954e+03,9.9030807235081341755e-01);
INSERT INTO "picks" VALUES(3,'H2',50.0,3.13302867251693122345e+01,2.43410187873067843621e+03,2.25690359684779741659e+03,2.65717906423987233212e+03,2.44086218470812718801e+03,9.89793736535500845441e-01);
INSERT INTO "picks" VALUES(3,'H2',55.0,3.13377690199571290463e+01,2.43393893261920811715e+03,2.27260596642123800857e+03,2.63223810933689674135e+03,2.44005497942460442581e+03,9.89294346908257460349e-01);
INSERT INTO "picks" VALUES(3,'H2',60.0,3.13413371795704662767e+01,2.43299297385638692509e+03,2.28391636058298763602e+03,2.6129584211903052165e+03,2.43925689711597942733e+03,9.88883718370108577566e-01);
INSERT INTO "picks" VALUES(3,'H2',65.0,3.13432370210472157614e+01,2.43161580047264442336e+03,2.28684184676378572469e+03,2605.3310003955,2.4383234749068788006e+03,9.88640235156931890259e-01);
INSERT INTO "picks" VALUES(3,'H2',70.0,3.13445645529338356993e+01,2.42971868275792940048e+03,2.28715196330501885314e+03,2.60027338903324289269e+03,2.43704521111907570227e+03,9.88645249198763287346e-01);
INSERT INTO "picks" VALUES(3,'H2',75.0,3.13425792085299725897e+01,2.42770927870982177409e+03,2.28700083200927701903e+03,2.59559518629540752956e+03,2.43531043604426895399e+03,9.88932246312770324436e-01);
INSERT INTO "picks" VALUES(3,'H2',80.0,3.13373671171461296589e+01,2.42675548947132165272e+03,2.28205561593553966307e+03,2.60045361934942093279e+03,2.43332518910226281143e+03,9.8939639421383573925e-01);
INSERT INTO "picks" VALUES(3,'H2',85.0,31.3324289103951,2.42665424679909165202e+03,2.2861467408711250754e+03,2.59427492264031434379e+03,2.43149864789867524461e+03,9.89724885715216329273e-01);
INSERT INTO "picks" VALUES(3,'H2',90.0,3.13319339096106972428e+01,2.42658094018468682403e+03,2.28454095503461758194e+03,2.5964181948927907797e+03,2.43023877286311380894e+03,9.89642133147068281395e-01);
INSERT INTO "picks" VALUES(3,'H2',95.0,3.13329274434710285395e+01,2.42573579572221342467e+03,2.28217314647393777695e+03,2.59778152148781737193e+03,2.42975463265362259324e+03,9.89175382590703922147e-01);
INSERT INTO "picks" VALUES(3,'H2',100.0,3.13274982322683399611e+01,2.42418028322252712323e+03,2.28489570844599484186e+03,2.59007518800689649643e+03,2.42991833246254464021e+03,9.88716406561169103284e-01);
INSERT INTO "picks" VALUES(3,'H2',105.0,31.3160575071445,2.42202604075382532753e+03,2.27910048616507720001e+03,2.59320446802098558691e+03,2.43035338864361756343e+03,9.88659046484113068764e-01);
INSERT INTO "picks" VALUES(3,'H2',110.0,3.1308644782237646353e+01,2.42008991003221080972e+03,2.27908826862252089986e+03,2.58850578400231506751e+03,2.43069797549949544201e+03,9.89088898214013689802e-01);
INSERT INTO "picks" VALUES(3,'H2',115.0,3.13128431375560580809e+01,2.41922316826756241426e+03,2.27311823091144287909e+03,2.59505120776741432563e+03,2.43082035662848602451e+03,9.89816980739398610822e-01);
INSERT INTO "picks" VALUES(3,'H2',120.0,3.13253173230272139457e+01,2.41950221885632390703e+03,2.26163083906031170053e+03,2.61281527771139144536e+03,2.43078037725998683535e+03,9.90523215201767892601e-01);
INSERT INTO "picks" VALUES(3,'H2',125.0,3.13345290479479565703e+01,2.41973334694634786509e+03,2.2539275209636994077e+03,2.62516101309330269933e+03,2.43071574066742505243e+03,9.91022077270270140836e-01);
INSERT INTO "picks" VALUES(3,'H2',130.0,3.13355490203376376703e+01,2.42037842410904841016e+03,2.1813311069273522663e+03,2.75431555445714502635e+03,2.43078448341166449605e+03,9.91415795168017366378e-01);
INSERT INTO "picks" VALUES(3,'H2',135.0,3.13301910379246706384e+01,2.42454996651102192115e+03,2.02838657691791809153e+03,3.18970117357393519348e+03,2.43112132802133237429e+03,9.9185005657537883561e-01);
INSERT INTO "picks" VALUES(3,'H3',40.0,4.66398128330305539179e+01,2.42651515167961406415e+03,1.82883356086598337243e+03,4.8802329539752126947e+03,2.44311894650428894229e+03,0.985804856394929);
INSERT INTO "picks" VALUES(3,'H3',45.0,4.66524748051783078039e+01,2.41814774865382605632e+03,2.06602042371866764379e+03,3.03714913278373751376e+03,2.441823748073250954e+03,9.86437050708857565695e-01);
INSERT INTO "picks" VALUES(3,'H3',50.0,4.66580969805517185031e+01,2416.80486317956,2.18163752195882898379e+03,2.74508615596738491152e+03,2.44086218470812718801e+03,9.86479314067594814652e-01);
INSERT INTO "picks" VALUES(3,'H3',55.0,4.66601278749731420694e+01,2.41408233924126625416e+03,2.20048922557489140669e+03,2.70166181718861571434e+03,2.44005497942460442581e+03,9.86321666460240664697e-01);
INSERT INTO "picks" VALUES(3,'H3',60.0,4.6660697983307706238e+01,2.41234583387254087932e+03,2.21520617927869352577e+03,2.67072456240525798413e+03,2.43925689711597942733e+03,9.86120521247876746784e-01);
INSERT INTO "picks" VALUES(3,'H3',65.0,4.66614307494682307737e+01,2.41136589996454586064e+03,2.21976708738438946975e+03,2.66032368858130621454e+03,2.4383234749068788006e+03,0.985959316251505);
INSERT INTO "picks" VALUES(3,'H3',70.0,4.66604949554175263415e+01,2.409536846897462965e+03,2.2208821724817471477e+03,2.65354493173207720241e+03,2.43704521111907524756e+03,9.85869355714700801307e-01);
INSERT INTO "picks" VALUES(3,'H3',75.0,4.66572116721370662179e+01,2.40622454608940552133e+03,2.2203773083202218003e+03,2.64562827225236833327e+03,2.4353104360442694087e+03,9.85456786475016444093e-01);
INSERT INTO "picks" VALUES(3,'H3',80.0,4.66498123368395098973e+01,2.40131080017164913443e+03,2.21089523762345424974e+03,2.6485752522609368497e+03,2.43332518910226281143e+03,9.845283030625014975e-01);
INSERT INTO "picks" VALUES(3,'H3',85.0,4.66416724072460553429e+01,2.39700066695612304108e+03,2.21309499860959613213e+03,2.6334150189705060256e+03,2.43149864789867478967e+03,9.83494280768543838178e-01);
INSERT INTO "picks" VALUES(3,'H3',90.0,4.66397336299126195066e+01,2.39393361339606553883e+03,2.20860274018045674897e+03,2.63282983186847241094e+03,2.43023877286311380894e+03,9.82525192504694500073e-01);
INSERT INTO "picks" VALUES(3,'H3',95.0,4.66428422875721366853e+01,2.39348604492683216448e+03,2.20604007466245138858e+03,2.63594933296200360935e+03,2.42975463265362259324e+03,9.81697363179630411167e-01);
INSERT INTO "picks" VALUES(3,'H3',100.0,4.66464571659824329703e+01,2.39486045453300175713e+03,2.21249313972892196027e+03,2.6287790582953675766e+03,2.42991833246254509493e+03,9.8137403821968360873e-01);
INSERT INTO "picks" VALUES(3,'H3',105.0,4.66449883140168353179e+01,2.39607871963873913048e+03,2.20808143809205057557e+03,2.63939285588648544947e+03,2.43035338864361756343e+03,9.81760493409388090846e-01);
INSERT INTO "picks" VALUES(3,'H3',110.0,4.66381335653108948253e+01,2.39579494724557935116e+03,2210.04324972231,2.63533643687734365807e+03,2.43069797549949544201e+03,9.82709533403400392614e-01);
INSERT INTO "picks" VALUES(3,'H3',115.0,46.6355520554842,2.39409219137910440618e+03,2.20183262854306894943e+03,2.64468270032431337305e+03,2.43082035662848647923e+03,9.84013189092625251142e-01);
INSERT INTO "picks" VALUES(3,'H3',120.0,4.66392903538290184419e+01,2.39250723935037149197e+03,2.1851954045093625609e+03,2.66958493145986267328e+03,2.43078037725998683535e+03,9.85349442614873338719e-01);
INSERT INTO "picks" VALUES(3,'H3',125.0,46.6485614396043,2.39106066072622024869e+03,2.17391521586575117903e+03,2.68613504907747710601e+03,2.43071574066742505243e+03,0.986209823136922);
INSERT INTO "picks" VALUES(3,'H3',130.0,4.66595497501642455509e+01,2.38820170569698893812e+03,2.07664944320546692325e+03,2.89448038511079266763e+03,2.43078448341166449605e+03,9.86562398212708080436e-01);
INSERT INTO "picks" VALUES(3,'H3',135.0,4.66637768551882601295e+01,2.37976359160838819655e+03,1.88029937553187869517e+03,3.74167017798788037897e+03,2.43112132802133237429e+03,9.86842829579726243949e-01);
INSERT INTO "picks" VALUES(4,'H1',40.0,1.63014800159752546448e+01,2.45509526258774076271e+03,2.1545052042663760403e+03,2.91535699107016853318e+03,2.42902075348237940478e+03,9.89963858128435791883e-01);
INSERT INTO "picks" VALUES(4,'H1',45.0,1.63308746746691788587e+01,2.45257960425676628806e+03,2.27908633941249763664e+03,2.66676779911343692216e+03,2.42801382839390817022e+03,9.89508501544944851779e-01);
INSERT INTO "picks" VALUES(4,'H1',50.0,16.3364402105951,2.45173961282136860964e+03,2.33252363599630871252e+03,2.58796074209573180265e+03,2427.63779383248,9.88784983837517117422e-01);
INSERT INTO "picks" VALUES(4,'H1',55.0,1.6333361315546468973e+01,2.45085674275545170532e+03,2.34162184592893845539e+03,2.57404339314207072681e+03,2.42749943040741845826e+03,9.8825158385610079037e-01);
INSERT INTO "picks" VALUES(4,'H1',60.0,1.63327531126932647964e+01,2.44992128543336775683e+03,2.34824788407233745607e+03,2.56346423723163252365e+03,2.42730242363639263196e+03,9.87959562449626349511e-01);
INSERT INTO "picks" VALUES(4,'H1',65.0,1.63364904486937554395e+01,2.44930308947881258062e+03,2.35038054851801371113e+03,2.55941502262356470969e+03,2.42689995625945675785e+03,9.87954918481752542014e-01);
INSERT INTO "picks" VALUES(4,'H1',70.0,16.3407302163577,2.44900916659830818395e+03,2.35124350062670464472e+03,2.55766572221206479301e+03,2.4262803589720683703e+03,9.88129503117321283944e-01);
INSERT INTO "picks" VALUES(4,'H1',75.0,1.63426471359539782213e+01,2.44906938669307965039e+03,2.352220812346958155e+03,2.55658276924021356539e+03,2.42573244323406061084e+03,9.88260987404756208185e-01);
INSERT INTO "picks" VALUES(4,'H1',80.0,1.63428931775161956352e+01,2.44910018375676691e+03,2.34977336181795953959e+03,2.55972385442259292185e+03,2425.7727795745,9.88147590021580923824e-01);
INSERT INTO "picks" VALUES(4,'H1',85.0,1.63421254028605389407e+01,2.44894893053096893717e+03,2.35210511962994814902e+03,2.5564466858417572439e+03,2.42671047725414700826e+03,9.87800629393585483128e-01);
INSERT INTO "picks" VALUES(4,'H1',90.0,1.63397611058711298426e+01,2.44854398927100100997e+03,2.3508235296255925277e+03,2.55714313552161092964e+03,2.42837254054746836122e+03,9.87328957872730894607e-01);
INSERT INTO "picks" VALUES(4,'H1',95.0,1.6334859031865985202e+01,2.44794947913626356229e+03,2.34933436844315929195e+03,2.55768529710376151344e+03,2.43013097745421055161e+03,9.86922357156273410971e-01);
INSERT INTO "picks" VALUES(4,'H1',100.0,1.63346210083537712876e+01,2.44763094060484081627e+03,2.35143895585681912056e+03,2.55432894313052111104e+03,2.43129366715235528326e+03,9.86698937146072374559e-01);
INSERT INTO "picks" VALUES(4,'H1',105.0,1.63391605987765835554e+01,2.44780882046704800813e+03,2.3491860723964282443e+03,2.55754422621627054462e+03,2.43155415948596601081e+03,9.86763622326790823535e-01);
INSERT INTO "picks" VALUES(4,'H1',110.0,1.63427294923523902525e+01,2448.35777191691,2.35063142696495424384e+03,2.55697062399773540164e+03,2.43112635758840860936e+03,9.87252071926016383507e-01);
INSERT INTO "picks" VALUES(4,'H1',115.0,1.63432261322543759263e+01,2.44887112037142696857e+03,2.34773261368049179515e+03,2.561756201771272572e+03,2.43053673882516022789e+03,9.88073499691231704744e-01);
INSERT INTO "picks" VALUES(4,'H1',120.0,1.63397381501357195077e+01,2.44928544532712749053e+03,2.34079363152998894299e+03,2.57152849955616466114e+03,2.43021096633862271124e+03,9.89070343317307254515e-01);
INSERT INTO "picks" VALUES(4,'H1',125.0,1.63352703945367210285e+01,2.44963990560466800153e+03,2336.00775626941,2.57852734249348850416e+03,2.43033219511101833626e+03,9.90210917354995445727e-01);
INSERT INTO "picks" VALUES(4,'H1',130.0,1.63317455888482960797e+01,2.45004312502922175546e+03,2.29150611946918525071e+03,2.64152254609125611761e+03,2.43097625230152698349e+03,9.91520845282084173355e-01);
INSERT INTO "picks" VALUES(4,'H1',135.0,1.6328383599972948303e+01,2.45119387611449610639e+03,2.19229117584899677235e+03,2.81834362827756240207e+03,2.4322702922825606038e+03,9.92832133735997102164e-01);
INSERT INTO "picks" VALUES(4,'H2',40.0,3.13277918763115934561e+01,2.43874357831774477749e+03,1.97464591282336186846e+03,3.51126272861586858188e+03,2.42902075348237940478e+03,0.984375738599911);
INSERT INTO "picks" VALUES(4,'H2',45.0,31.3136330007115,2.42165806857649249655e+03,2.15909511126307188523e+03,2.80410376588255803647e+03,2.42801382839390817022e+03,9.84828367543880367485e-01);
INSERT INTO "picks" VALUES(4,'H2',50.0,3.13056059228067340427e+01,2.41821430378993864002e+03,2.24413714027424930456e+03,2.63668197433061186527e+03,2.42763779383247947402e+03,9.85136338590495652667e-01);
INSERT INTO "picks" VALUES(4,'H2',55.0,3.13367615454368539937e+01,2.41672955327075760574e+03,2.25839132948297628905e+03,2.61080097718684692154e+03,2.42749943040741845826e+03,0.985537592334405);
INSERT INTO "picks" VALUES(4,'H2',60.0,3.13954190919408304694e+01,2.41660989846272968853e+03,2.26998314696213037669e+03,2.59323668970942753731e+03,2.42730242363639263196e+03,9.86307763908235157757e-01);
INSERT INTO "picks" VALUES(4,'H2',65.0,3.14506493605206713945e+01,2.41556700168985844347e+03,2.27295949509697447869e+03,2.58639423782261519582e+03,2.42689995625945630314e+03,9.87433100647998829302e-01);
INSERT INTO "picks" VALUES(4,'H2',70.0,3.1481451520138737266e+01,2.41428202172132341731e+03,2.2736440347157958967e+03,2.58226919106209697922e+03,2.4262803589720683703e+03,9.88609647458126739039e-01);
INSERT INTO "picks" VALUES(4,'H2',75.0,3.14868560369217718184e+01,2.41406614771211161496e+03,2.27498310309258249613e+03,2.57982602396937636506e+03,2425.73244323406,0.9894787409629);
INSERT INTO "picks" VALUES(4,'H2',80.0,3.14839932370937560781e+01,2.41368053556217637386e+03,2.27054143474857846735e+03,2.5853047618490318201e+03,2425.7727795745,9.89863909580358858342e-01);
INSERT INTO "picks" VALUES(4,'H2',85.0,3.14867604752098593232e+01,2.41468378579024374637e+03,2.27550188773771878904e+03,2.58056957438447034285e+03,2.42671047725414700826e+03,9.89685465971699707132e-01);
INSERT INTO "picks" VALUES(4,'H2',90.0,3.14854467767918748681e+01,2.41606906103485152923e+03,2.27514996856676589222e+03,2.58444650201082549751e+03,2.42837254054746881594e+03,9.89044585237179196823e-01);
INSERT INTO "picks" VALUES(4,'H2',95.0,3.14591421414284617692e+01,2.41769457158293380426e+03,2.27497409170474975325e+03,2.58865029542908223442e+03,2.43013097745421055161e+03,9.88081605159386477943e-01);
INSERT INTO "picks" VALUES(4,'H2',100.0,3.1408194598811832066e+01,2.41977771459039058747e+03,2.28089832667547716491e+03,2.58515089477972060186e+03,2.43129366715235528326e+03,9.87181352157263880542e-01);
INSERT INTO "picks" VALUES(4,'H2',105.0,3.13559777106316701629e+01,2.42232935361619411201e+03,2.2792213760958229614e+03,2.59376575580147800798e+03,2.43155415948596601081e+03,9.86847466308052090333e-01);
INSERT INTO "picks" VALUES(4,'H2',110.0,3.13283351348000813638e+01,2.42374457740087473215e+03,2.2821241834931565791e+03,2.59301436667448297166e+03,2.43112635758840906429e+03,9.87263898578938703387e-01);
INSERT INTO "picks" VALUES(4,'H2',115.0,3.13271862084865873035e+01,2.42485868033613542141e+03,2.27780719055060308165e+03,2.60198934055637164423e+03,2.43053673882516022789e+03,9.88162347160457255057e-01);
INSERT INTO "picks" VALUES(4,'H2',120.0,3.13325021329193802448e+01,2.42653142524331860837e+03,2.26742597518490492797e+03,2.62159220311104536457e+03,2.43021096633862271124e+03,9.89211897355518843255e-01);
INSERT INTO "picks" VALUES(4,'H2',125.0,3.13299465584976211118e+01,2.42617516975164699026e+03,2.25922011766137802624e+03,2.63324649058994509688e+03,2.43033219511101833626e+03,9.9019456527871363427e-01);
INSERT INTO "picks" VALUES(4,'H2',130.0,3.13220121130424189459e+01,2.42365847009739081839e+03,2.1838458753329309729e+03,2.75892523755682668711e+03,2.43097625230152698349e+03,9.91033435100719617416e-01);
INSERT INTO "picks" VALUES(4,'H2',135.0,3.13137649063370631101e+01,2.41807701578800742945e+03,2.02468046355806586687e+03,3.17466717556822777628e+03,2432.27029228256,9.91726183224932444915e-01);
INSERT INTO "picks" VALUES(4,'H3',40.0,4.66339195682224882943e+01,2.38893846574915642128e+03,1.81246661213021593543e+03,4.59637149758258237858e+03,2429.02075348238,9.83089499156947432823e-01);
INSERT INTO "picks" VALUES(4,'H3',45.0,4.66353823720780127351e+01,2.38081460140099625288e+03,2.04244377767590162874e+03,2.96460433186520504016e+03,2.42801382839390817022e+03,9.83663224241607569986e-01);
INSERT INTO "picks" VALUES(4,'H3',50.0,4.66398958982148812433e+01,2.38595784227217336584e+03,2.15871354509635511934e+03,2.70044907068772863578e+03,2.42763779383247947402e+03,9.84209416269972825475e-01);
INSERT INTO "picks" VALUES(4,'H3',55.0,4.66677915234992042332e+01,2.39308585187138623943e+03,2.18437001187116447919e+03,2.67266202379270453089e+03,2.42749943040741845826e+03,9.84609428774891326519e-01);
INSERT INTO "picks" VALUES(4,'H3',60.0,4.67155719671174409759e+01,2.39887612778107450132e+03,2.20448568474408057235e+03,2.6529668133480868164e+03,2.42730242363639263196e+03,9.85007101157906239663e-01);
INSERT INTO "picks" VALUES(4,'H3',65.0,4.67627492617261069068e+01,2.40067787801103213495e+03,2.21102123266999205943e+03,2.64668074375425112524e+03,2.42689995625945675785e+03,9.85465844266603219203e-01);
INSERT INTO "picks" VALUES(4,'H3',70.0,4.67893811019772556383e+01,2.39947777392206853608e+03,2.21252522796989296686e+03,2.6409422121337343015e+03,2.4262803589720683703e+03,9.85872428082576912622e-01);
INSERT INTO "picks" VALUES(4,'H3',75.0,4.67960959776469920257e+01,2.39726527525645133212e+03,2212.83296193827,2.63457177946209503724e+03,2.42573244323406061084e+03,9.86175954068509552641e-01);
INSERT INTO "picks" VALUES(4,'H3',80.0,4.67947508322674039522e+01,2.39562081218758203245e+03,2.20594408022365450969e+03,2.64181219459831754647e+03,2425.7727795745,9.86276831376330820333e-01);
INSERT INTO "picks" VALUES(4,'H3',85.0,4.67980089649301191903e+01,2397.01996254937,2.21263062610083215977e+03,2.63425921643567380672e+03,2.42671047725414700826e+03,9.85832192933195905482e-01);
INSERT INTO "picks" VALUES(4,'H3',90.0,4.67968130493503835492e+01,2.39965661508961238717e+03,2.21264197809879624391e+03,2.64121823543014670569e+03,2.42837254054746836122e+03,9.84562285414378624004e-01);
INSERT INTO "picks" VALUES(4,'H3',95.0,4.67733410419562432034e+01,2.40096460503766275006e+03,2.21153770708663296312e+03,2.64656833186122184995e+03,2.43013097745421055161e+03,9.82634404685045370619e-01);
INSERT INTO "picks" VALUES(4,'H3',100.0,4.67280241398388653797e+01,2.39978582176923464427e+03,2.21616149838463843469e+03,2.63566127243763048682e+03,2.43129366715235528326e+03,9.80775288855165516821e-01);
INSERT INTO "picks" VALUES(4,'H3',105.0,4.66802400222203459643e+01,2.39648621712609565296e+03,2.20830085310385084091e+03,2.64012376317541657051e+03,2.43155415948596601081e+03,9.79932911797718464441e-01);
INSERT INTO "picks" VALUES(4,'H3',110.0,4.66484017189742559148e+01,2.39293458707714353297e+03,2.20775316985854897205e+03,2.63162087653401613354e+03,2.43112635758840906429e+03,9.80319451424062404676e-01);
INSERT INTO "picks" VALUES(4,'H3',115.0,4.66370317261409752509e+01,2.39235600958659369997e+03,2.20046276802009560915e+03,2.64237332984232534734e+03,2.43053673882516022789e+03,9.81428112821808418253e-01);
INSERT INTO "picks" VALUES(4,'H3',120.0,4.66362753201259820894e+01,2.39428010411101604396e+03,2.18656717296859869742e+03,2.67200507344377092525e+03,2.43021096633862271124e+03,9.82704282511465243565e-01);
INSERT INTO "picks" VALUES(4,'H3',125.0,4.66347331783779850411e+01,2.39476289895862191762e+03,2.17676738851818845428e+03,2.69123845066979765759e+03,2.43033219511101833626e+03,0.983785907262715);
INSERT INTO "picks" VALUES(4,'H3',130.0,46.6296965833175,2.39445502873460509363e+03,2.08094450223681951689e+03,2905.10430132095,2.43097625230152698349e+03,9.84602910231135330931e-01);
INSERT INTO "picks" VALUES(4,'H3',135.0,4.66179855932779432228e+01,2.40837486598040823081e+03,1.89480465471961497317e+03,3.85180132122755412632e+03,2432.27029228256,0.985595072071016);
INSERT INTO "picks" VALUES(5,'H1',40.0,1.63434938037764361236e+01,2.45032687014376369906e+03,2.15068815501309336477e+03,2.90886452565401941693e+03,2.39834915901692829727e+03,9.89535419981482533557e-01);
INSERT INTO "picks" VALUES(5,'H1',45.0,1.63493529205284282568e+01,2.44603098013049657303e+03,2.27358691150017193653e+03,2.65875072364936340814e+03,2.39934081512028387814e+03,9.89318685945360543065e-01);
INSERT INTO "picks" VALUES(5,'H1',50.0,1.63395206235764725022e+01,2444.44400803283,2.32607900131672067794e+03,2.57959241465915738449e+03,2.40270789623872497021e+03,9.89101351993980859589e-01);
INSERT INTO "picks" VALUES(5,'H1',55.0,1.63269515703739536154e+01,2.44349319479462383252e+03,2.33508675766426586047e+03,2.56567242319840761407e+03,2.40772900305573648443e+03,9.88926936709236925615e-01);
INSERT INTO "picks" VALUES(5,'H1',60.0,1.63205886869254257476e+01,2.44359824382835768121e+03,2.34259799259155261099e+03,2.55632776918940817271e+03,2.41371056768598873541e+03,9.88846698698313542053e-01);
INSERT INTO "picks" VALUES(5,'H1',65.0,1.63222858866902633678e+01,2.444578730305740919e+03,2.34615255590216520431e+03,2.55408391572392429224e+03,2.41949901399781265348e+03,9.88848693356573660295e-01);
INSERT INTO "picks" VALUES(5,'H1',70.0,1.63275275929328955726e+01,2.44591045383826531179e+03,2.34848136744351722879e+03,2.55416082666790862274e+03,2.42361441980694962698e+03,9.88806177111224871012e-01);
INSERT INTO "picks" VALUES(5,'H1',75.0,1.6332267192243527631e+01,2.4474847624885187542e+03,2.35081876178790298592e+03,2.55477995138117285013e+03,2.4255579548489272384e+03,9.88502079057150595531e-01);
INSERT INTO "picks" VALUES(5,'H1',80.0,1.63359520842324315026e+01,2.44862020893169119524e+03,2.34935275594740687675e+03,2.55916097925646545264e+03,2.42599199799135567447e+03,9.87848733516811239319e-01);
INSERT INTO "picks" VALUES(5,'H1',85.0,1.63411335832515121064e+01,2.44893619885186217288e+03,2.3521062220113449256e+03,2.55642894151851351124e+03,2.42563207319098910375e+03,9.87097224120599414654e-01);
INSERT INTO "picks" VALUES(5,'H1',90.0,1.63467596193215847222e+01,2.44874557057529136736e+03,2.35099042748824422241e+03,2.55739361498922426101e+03,2.42489127803565725108e+03,9.86696352423463429737e-01);
INSERT INTO "picks" VALUES(5,'H1',95.0,1.63523843254933751723e+01,2.44887030828526076225e+03,2.35011163000771512092e+03,2.55877950769804192541e+03,2.42402606856570491792e+03,9.86864356805456366394e-01);
INSERT INTO "picks" VALUES(5,'H1',100.0,1.63545316814378480785e+01,2.44929605665026929269e+03,2.35289190993792180959e+03,2.55625379619718705727e+03,2.42339733581344171403e+03,9.87415336655775632834e-01);
INSERT INTO "picks" VALUES(5,'H1',105.0,1.63526563080679672164e+01,2.44939185927662401802e+03,2.35058552554801917719e+03,2.55936320010676945447e+03,2.42340517330605098329e+03,9.87978696266712086426e-01);
INSERT INTO "picks" VALUES(5,'H1',110.0,1.63487069290495057316e+01,2.44889136972828464432e+03,2.35109044740659055608e+03,2.5575879139672360906e+03,2.42428433165199885487e+03,9.88200598366827831497e-01);
INSERT INTO "picks" VALUES(5,'H1',115.0,1.63423753960206781239e+01,2.44783655714710221226e+03,2.34680715921966202581e+03,2.56059332086847280147e+03,2.42601009651549384205e+03,9.87992596705167702708e-01);
INSERT INTO "picks" VALUES(5,'H1',120.0,1.63330137247542417355e+01,2.446103435207937764e+03,2.33797671399862292676e+03,2.56789649216479847382e+03,2.4282913696317027642e+03,9.87599949188662784571e-01);
INSERT INTO "picks" VALUES(5,'H1',125.0,1.63239891056295114424e+01,2.44370052238266816861e+03,2.33077669955770534217e+03,2.5717026651897144803e+03,2.43075664439313095504e+03,9.87255302773060505749e-01);
INSERT INTO "picks" VALUES(5,'H1',130.0,1.63200453371703204652e+01,2.44063419058252566184e+03,2.28368910890288861993e+03,2.62992481259876831247e+03,2.43305800237338144148e+03,9.87110598087263202415e-01);
INSERT INTO "picks" VALUES(5,'H1',135.0,1.6330066431798247351e+01,2.43482602021020466047e+03,2.18024108916442810367e+03,2.79423214682789603099e+03,2.43490273886467684864e+03,9.87347012208949936784e-01);
INSERT INTO "picks" VALUES(5,'H2',40.0,3.13221607529240593232e+01,2.4034729168589128675e+03,1.95557103193939224184e+03,3.40952988616353377428e+03,2.39834915901692875199e+03,9.80826544490211449378e-01);
INSERT INTO "picks" VALUES(5,'H2',45.0,3.13021766207119540577e+01,2.40163293596073481239e+03,2.14472778200278435187e+03,2.77345007052943310558e+03,2.39934081512028387814e+03,9.74600326194300703441e-01);
INSERT INTO "picks" VALUES(5,'H2',50.0,3.12920923749237864805e+01,2.40606274814712469377e+03,2.2343285683002923178e+03,2.62109073599186649509e+03,2.40270789623872497021e+03,9.69933182636573132384e-01);
INSERT INTO "picks" VALUES(5,'H2',55.0,3.13874609854021535682e+01,2404.61825845375,2.24817687095964129193e+03,2.59604164070815204476e+03,2.40772900305573648443e+03,0.966818852936887);
INSERT INTO "picks" VALUES(5,'H2',60.0,3.15627186024801105186e+01,2.40593961607318487946e+03,2.26046145323994778658e+03,2.58106806820616884574e+03,2.41371056768598828048e+03,9.67340945773371596594e-01);
INSERT INTO "picks" VALUES(5,'H2',65.0,3.17219212857496053454e+01,2.40369538788006047972e+03,2.26205250474295871745e+03,2.57331437861968561264e+03,2.41949901399781265348e+03,9.71762420793819470254e-01);
INSERT INTO "picks" VALUES(5,'H2',70.0,3.1797209991924304973e+01,2.39916592837373082139e+03,2.25984803037240271805e+03,2.56549615589255517985e+03,2.42361441980694962698e+03,9.78014527809562772553e-01);
INSERT INTO "picks" VALUES(5,'H2',75.0,3.18025908483141606097e+01,2.39681481048450541497e+03,2.2593538784551747084e+03,2.56050337789474588144e+03,2.4255579548489272384e+03,9.83081807757484438248e-01);
INSERT INTO "picks" VALUES(5,'H2',80.0,3.17963803925040409134e+01,2.39532989470346410602e+03,2.25404227900128671527e+03,2.56456083365412587237e+03,2.42599199799135521976e+03,9.84909219336322583338e-01);
INSERT INTO "picks" VALUES(5,'H2',85.0,3.18125340641274974014e+01,2.39803925386054970656e+03,2.26036979336150761809e+03,2.56202238049366223999e+03,2.42563207319098910375e+03,9.8221195598093635759e-01);
INSERT INTO "picks" VALUES(5,'H2',90.0,3.1810476275417659763e+01,2.40058533102516321374e+03,2.26100906929808479622e+03,2.56727102611099508057e+03,2.42489127803565725108e+03,0.975679121772163);
INSERT INTO "picks" VALUES(5,'H2',95.0,3.17263079597056076855e+01,2.40361896849798267793e+03,2.26221927448255746644e+03,2.57288352526134212893e+03,2.42402606856570491792e+03,9.67843011352119253487e-01);
INSERT INTO "picks" VALUES(5,'H2',100.0,31.5614398261889,2.40817271604741790715e+03,2.27056558615147423556e+03,2.57189559295852313881e+03,2.42339733581344216875e+03,9.64039156022767684817e-01);
INSERT INTO "picks" VALUES(5,'H2',105.0,3.14002886142576080889e+01,2.41369443864937466065e+03,2.27179034485621650666e+03,2.58352362801596837022e+03,2.42340517330605098329e+03,9.67242934052240266318e-01);
INSERT INTO "picks" VALUES(5,'H2',110.0,3.13192389419708909774e+01,2.41662128721326871527e+03,2.27612530355058606795e+03,2.58436838930314615944e+03,2.42428433165199839994e+03,9.74673041943372786555e-01);
INSERT INTO "picks" VALUES(5,'H2',115.0,3.13202041463890239474e+01,2.42149060442592417531e+03,2.2749964552772744355e+03,2.5978498521287147014e+03,2.42601009651549384205e+03,9.81721803527194847305e-01);
INSERT INTO "picks" VALUES(5,'H2',120.0,3.13368792515733503019e+01,2.42791225593743411085e+03,2.26855365320538567182e+03,2.6233347299110796485e+03,2.4282913696317027642e+03,9.86443196460174642759e-01);
INSERT INTO "picks" VALUES(5,'H2',125.0,3.1331965496592026454e+01,2.42951576639733502816e+03,2.2619455372545075988e+03,2.6374704069307422288e+03,2.43075664439313095504e+03,9.88403625115265138667e-01);
INSERT INTO "picks" VALUES(5,'H2',130.0,3.13144144256426173447e+01,2.42765460275097893832e+03,2.18685360308691451795e+03,2.76464879019700447313e+03,2.43305800237338098676e+03,9.8857689597323628039e-01);
INSERT INTO "picks" VALUES(5,'H2',135.0,3.12939002729188686657e+01,2.42127557203815240425e+03,2.02675781284740901357e+03,3.18111865123758479957e+03,2.43490273886467684864e+03,9.88799158287596235972e-01);
INSERT INTO "picks" VALUES(5,'H3',40.0,4.66547175232010573591e+01,2.34954314921932200374e+03,1.79475071771273087502e+03,4337.86546117261,2.39834915901692829727e+03,0.973481032979515);
INSERT INTO "picks" VALUES(5,'H3',45.0,4.66393495787241150205e+01,2.34563635775942748288e+03,2.01985208725416532618e+03,2.89823713949582634089e+03,2.39934081512028387814e+03,0.964838269793182);
INSERT INTO "picks" VALUES(5,'H3',50.0,4.66618494354010380229e+01,2.36584941688751405311e+03,2.14355298134136637599e+03,2.67184948244136967324e+03,2.40270789623872497021e+03,9.57777262619518232611e-01);
INSERT INTO "picks" VALUES(5,'H3',55.0,4.67593850673214816993e+01,2.38878389837158329098e+03,2.18074865356798864007e+03,2.66731575800823975433e+03,2.40772900305573648443e+03,0.953720491237563);
INSERT INTO "picks" VALUES(5,'H3',60.0,46.9018894723132,2.40481032492605027077e+03,2.2085258246223411333e+03,2.66199549331620028162e+03,2.41371056768598873541e+03,0.954234153787826);
INSERT INTO "picks" VALUES(5,'H3',65.0,4.70313092881355814239e+01,2409.3518068323,2216.98574217994,2.65970214371729161929e+03,2.41949901399781265348e+03,9.59678092293341222784e-01);
INSERT INTO "picks" VALUES(5,'H3',70.0,4.71069871253197334235e+01,2.40682093700446284858e+03,2.21731765442533514933e+03,2.65237371866901548863e+03,2.42361441980694962698e+03,9.67964113595976893833e-01);
INSERT INTO "picks" VALUES(5,'H3',75.0,47.1371352903265,2.40204071459799479277e+03,2.21555150726674037289e+03,2.64265924678495548513e+03,2.4255579548489272384e+03,9.75327029858097271919e-01);
INSERT INTO "picks" VALUES(5,'H3',80.0,4.71446254783265388237e+01,2.39790049026433325701e+03,2.20661645350785056503e+03,2646.77185361594,2.42599199799135567447e+03,9.78218124039983427664e-01);
INSERT INTO "picks" VALUES(5,'H3',85.0,4.71415607358133144106e+01,2.39911085613379464111e+03,2.21322254177974582479e+03,2.63881865765200109312e+03,2.42563207319098955846e+03,0.975437085247654);
INSERT INTO "picks" VALUES(5,'H3',90.0,4.71104617479558243067e+01,2.40124627689186490898e+03,2.21291574813378656466e+03,2.64500579763604855548e+03,2.42489127803565725108e+03,9.68354628193941469049e-01);
INSERT INTO "picks" VALUES(5,'H3',95.0,4.70246228208236871637e+01,2.39583304579733930949e+03,2.20669106780554739096e+03,2.6411294489695283118e+03,2.42402606856570537264e+03,9.60423606380440886276e-01);
INSERT INTO "picks" VALUES(5,'H3',100.0,4.68905614312108838265e+01,2.38569132902771707457e+03,2.20445487220482254993e+03,2618.02353069081,2.42339733581344171403e+03,0.956168511708999);
INSERT INTO "picks" VALUES(5,'H3',105.0,4.67598838805058676388e+01,2.37830778079277388318e+03,2.19367308630119350713e+03,2.61652095715320183433e+03,2.42340517330605098329e+03,9.5802807963171043859e-01);
INSERT INTO "picks" VALUES(5,'H3',110.0,4.66708000465206751528e+01,2.37620441106995440344e+03,2.19439642364066094166e+03,2.6097372678921033184e+03,2.42428433165199885487e+03,9.6468062934939557973e-01);
INSERT INTO "picks" VALUES(5,'H3',115.0,4.6632994148620994677e+01,2.38180089742483687594e+03,2.19218207213605091967e+03,2.62828372364708775415e+03,2.42601009651549384205e+03,9.72708453279312768025e-01);
INSERT INTO "picks" VALUES(5,'H3',120.0,4.66333431116794443465e+01,2.39338697147010771013e+03,2.18589287867825714782e+03,2.67075749317458530649e+03,2.4282913696317027642e+03,9.79601747991663773795e-01);
INSERT INTO "picks" VALUES(5,'H3',125.0,46.6442129335064,2.40250885425393198601e+03,2.18260242488744324882e+03,2.70219957758445661973e+03,2.43075664439313095504e+03,9.84135398752648549169e-01);
INSERT INTO "picks" VALUES(5,'H3',130.0,4.66564104444136233933e+01,2.40328407107991824892e+03,2.08665927510438268654e+03,2.9211233450709896714e+03,2.43305800237338098676e+03,9.86475450412929166787e-01);
INSERT INTO "picks" VALUES(5,'H3',135.0,4.66623023009277062547e+01,2.40313895368729481564e+03,1.8918973493892890474e+03,3.83343966977007403335e+03,2.43490273886467730336e+03,9.88068541814455469918e-01);
INSERT INTO "picks" VALUES(6,'H1',40.0,1.63253093667731583593e+01,2.45360305205659142303e+03,2.15318454279448724263e+03,2913.65143719642,2386.5042545943,9.90552868679302811472e-01);
INSERT INTO "picks" VALUES(6,'H1',45.0,1.63361891421543212743e+01,2.44897755251037233382e+03,2.27608855570661171448e+03,2.662307659381110625e+03,2.3904858615563489366e+03,9.90212948690351146829e-01);
INSERT INTO "picks" VALUES(6,'H1',50.0,1.6336915706095453515e+01,2.4468454362279612724e+03,2328.2072692356,2.58233809586917050188e+03,2.3978000037190035983e+03,9.89975949598749571656e-01);
INSERT INTO "picks" VALUES(6,'H1',55.0,1.63340238316426926705e+01,2.44600775352248183476e+03,2.33730523404542600476e+03,2.56855175395084552297e+03,2.4061168732303685829e+03,9.89754137576950743238e-01);
INSERT INTO "picks" VALUES(6,'H1',60.0,1.63333443897379702036e+01,2.44602623020559212826e+03,2.34475318966058466686e+03,2.55909882364578288613e+03,2.41229249337152941738e+03,9.89488155236939781467e-01);
INSERT INTO "picks" VALUES(6,'H1',65.0,1.63368757872798902046e+01,2.44706474245368099228e+03,2.34835228259036330193e+03,2.55691535862405862648e+03,2.41371715856855280444e+03,0.98917029590732);
INSERT INTO "picks" VALUES(6,'H1',70.0,1.63454124097672455202e+01,2.44931625112895289941e+03,2.35151168217718168317e+03,2.55802544389076911093e+03,2.41083829262276685772e+03,9.88842562037173800071e-01);
INSERT INTO "picks" VALUES(6,'H1',75.0,16.3538356752083,2.45199252228999876033e+03,2.35482816221359644252e+03,2.55988063422920095039e+03,2.40721415820143738533e+03,9.88655091389075368901e-01);
INSERT INTO "picks" VALUES(6,'H1',80.0,1.63589379607784266568e+01,2.45363052828486479482e+03,2.35380014431707104455e+03,2.56485141587430462103e+03,2.40608827319232705123e+03,9.88716500207447501757e-01);
INSERT INTO "picks" VALUES(6,'H1',85.0,1.63612632108883140347e+01,2453.34810132495,2.35603656205100151052e+03,2.56141858933181219989e+03,2.40887364981406653903e+03,9.88881126986608904871e-01);
INSERT INTO "picks" VALUES(6,'H1',90.0,1.63627750436154393298e+01,2.45160826572096948445e+03,2.3535255077731580969e+03,2560.64681004656,2.41584368593456565578e+03,9.88803317448752161489e-01);
INSERT INTO "picks" VALUES(6,'H1',95.0,1.63644774333179547913e+01,2.44958226707396670455e+03,2.35071500571658452828e+03,2.55962018379335768249e+03,2.42572782306478256951e+03,9.88299038275424091004e-01);
INSERT INTO "picks" VALUES(6,'H1',100.0,1.63622205374847062842e+01,2.44775985286788090892e+03,2.35148281914986364421e+03,2.55457057481654919691e+03,2.43426743981041681774e+03,9.87627845144475879912e-01);
INSERT INTO "picks" VALUES(6,'H1',105.0,16.3566988578647,2.4468979823220561229e+03,2.34831193211777099357e+03,2.55659207749797042202e+03,2.43714609470035838958e+03,9.87226521124394462702e-01);
INSERT INTO "picks" VALUES(6,'H1',110.0,1.63514370414440541874e+01,2.44649092602654627624e+03,2.34891894069711497654e+03,2.55491981212608925484e+03,2.43570579986391703639e+03,9.87369769948433173567e-01);
INSERT INTO "picks" VALUES(6,'H1',115.0,1.63451412692936770554e+01,2.44585778718684377958e+03,2.34501619084639514769e+03,2.55838669587011781911e+03,2433.70800750619,9.87966113971495807355e-01);
INSERT INTO "picks" VALUES(6,'H1',120.0,1.63416326176962449783e+01,2.4449068259253117503e+03,2.33688571955525185332e+03,2.56657975785136659402e+03,2.43276149353897426399e+03,9.88686272234477359077e-01);
INSERT INTO "picks" VALUES(6,'H1',125.0,1.63470765089241041323e+01,2.44415244083233847041e+03,2.33110277584814275545e+03,2.57232637803634952428e+03,2.43287465469631661112e+03,9.892105848790144762e-01);
INSERT INTO "picks" VALUES(6,'H1',130.0,1.63617066812416425136e+01,2.44452853957370416543e+03,2.28671436371507888897e+03,2.63504170680337301748e+03,2.43368629940345590511e+03,9.89486117201337500581e-01);
INSERT INTO "picks" VALUES(6,'H1',135.0,1.63795699926320281747e+01,2.44408750415770964535e+03,2.1865470052815376221e+03,2.8089608235032937954e+03,2.43479573998589057738e+03,9.89707677266300378526e-01);
INSERT INTO "picks" VALUES(6,'H2',40.0,3.1323533205577057004e+01,2.36578263331086145618e+03,1.93479771886785647441e+03,3.3059639581370256565e+03,2.38650425459429970948e+03,9.3310303885373691024e-01);
INSERT INTO "picks" VALUES(6,'H2',45.0,3.12647395306393036671e+01,2.35214417818571382666e+03,2.10895687593501133952e+03,2.6986365606391591427e+03,2.3904858615563489366e+03,8.9686483369590830339e-01);
INSERT INTO "picks" VALUES(6,'H2',50.0,3.12551346539742311856e+01,2.36995203826828355875e+03,2.20506059231807739697e+03,2.57502904223864425149e+03,2.3978000037190035983e+03,8.64899519894323343116e-01);
INSERT INTO "picks" VALUES(6,'H2',55.0,3.14952819277237452402e+01,2.36986061535635508324e+03,2.21893682914795135723e+03,2.55361576740875261741e+03,2.4061168732303685829e+03,8.41547413793945486837e-01);
INSERT INTO "picks" VALUES(6,'H2',60.0,3.1912637148263861774e+01,2.37348590721245682297e+03,2.23199948916081484639e+03,2.54329517542466874155e+03,2.41229249337152941738e+03,8.43010062978233110086e-01);
INSERT INTO "picks" VALUES(6,'H2',65.0,3.22767180895475789279e+01,2.36712945737392738013e+03,2.22939928309237620851e+03,2.53166786866174425081e+03,2.41371715856855280444e+03,8.73327105997900754452e-01);
INSERT INTO "picks" VALUES(6,'H2',70.0,3.24558059618061136566e+01,2.35868578954910890384e+03,2.22351055927513061765e+03,2.51967714936980792116e+03,2.41083829262276685772e+03,9.18775649220265444583e-01);
INSERT INTO "picks" VALUES(6,'H2',75.0,3.24892083255454551245e+01,2354.91507609232,2.22168613909430769136e+03,2.51317961467769418969e+03,2.40721415820143738533e+03,9.55452492541588260799e-01);
INSERT INTO "picks" VALUES(6,'H2',80.0,3.24798420848101656579e+01,2.35271144125781847826e+03,2.21588174566226825835e+03,2.51616152626087568938e+03,2.40608827319232705123e+03,9.66825067386159253679e-01);
INSERT INTO "picks" VALUES(6,'H2',85.0,3.24920791259368826322e+01,2.35745017959834376607e+03,2.22383021740194408277e+03,2.51623498102890152949e+03,2.40887364981406653903e+03,9.49327242505752733059e-01);
INSERT INTO "picks" VALUES(6,'H2',90.0,3.24653818738585684408e+01,2.3633486785382856396e+03,2.22743538043296575778e+03,2.52533380399067891629e+03,2.41584368593456520106e+03,9.12501267182175723746e-01);
INSERT INTO "picks" VALUES(6,'H2',95.0,3.22807146230254815577e+01,2.37040985362946730668e+03,2.232401964876200509e+03,2.53529943836273560005e+03,2.42572782306478256951e+03,8.71504682912802475236e-01);
INSERT INTO "picks" VALUES(6,'H2',100.0,3.18925674548561417505e+01,2.38046434850286868826e+03,2.24600252576146840514e+03,2.5401037324299854845e+03,2.43426743981041727245e+03,8.52625485061921262186e-01);
INSERT INTO "picks" VALUES(6,'H2',105.0,3.150652523646961356e+01,2.39207977792207930178e+03,2.25317336775248850235e+03,2.55790455041477753192e+03,2.43714609470035838958e+03,8.7156945105877725588e-01);
INSERT INTO "picks" VALUES(6,'H2',110.0,3.13149225816962086801e+01,2.39641252070511836798e+03,2.25901235743871848181e+03,2.55999602200476692815e+03,2.4357057998639174911e+03,9.12534988414988479377e-01);
INSERT INTO "picks" VALUES(6,'H2',115.0,31.2934154129142,2.40570240197697967233e+03,2.26180603026574317477e+03,2.57850957746135100025e+03,2433.70800750619,9.48772902140076590526e-01);
INSERT INTO "picks" VALUES(6,'H2',120.0,3.13176751387005545277e+01,2.41598481606748737254e+03,2.25875408907636210636e+03,2.60840536821043451703e+03,2.43276149353897471892e+03,9.72355939313652384292e-01);
INSERT INTO "picks" VALUES(6,'H2',125.0,3.1326221622146459111e+01,2.41948892900118789849e+03,2.25374940221746055605e+03,2.62480300111175029087e+03,2.43287465469631706584e+03,9.84217368983358431577e-01);
INSERT INTO "picks" VALUES(6,'H2',130.0,3.13312631045250959975e+01,2.4198603032977503062e+03,2.18096854481420587032e+03,2.75351471664888777009e+03,2.43368629940345590511e+03,9.87059929381233436274e-01);
INSERT INTO "picks" VALUES(6,'H2',135.0,3.13426102479156476476e+01,2.41857581049555756176e+03,2.02471796398846618099e+03,3.17676911403750546008e+03,2434.79573998589,9.88218759947078195793e-01);
INSERT INTO "picks" VALUES(6,'H3',40.0,4.66632990544944661328e+01,2.24334410099274509774e+03,1.74552491995507648428e+03,3.76622174904103212619e+03,2386.5042545943,0.912094286518);
INSERT INTO "picks" VALUES(6,'H3',45.0,4.66428214315076274934e+01,2249.54326885481,1.95688292984866075126e+03,2.72427686621089515037e+03,2.3904858615563489366e+03,8.65330077542907361021e-01);
INSERT INTO "picks" VALUES(6,'H3',50.0,4.67153826667807194885e+01,2.31238535705393132967e+03,2.10296024997905215054e+03,2.59664915542018934495e+03,2.3978000037190035983e+03,8.27130096240099144111e-01);
INSERT INTO "picks" VALUES(6,'H3',55.0,4.69573739662808478092e+01,2.37453950713175527208e+03,2.16910022708178485111e+03,2.64895602358484165959e+03,2.4061168732303685829e+03,8.02835732823858561069e-01);
INSERT INTO "picks" VALUES(6,'H3',60.0,4.73051310948162679909e+01,2.41102173335092220449e+03,2.21203653219536818148e+03,2.672697108949431822e+03,2.41229249337152941738e+03,8.02532276582530901265e-01);
INSERT INTO "picks" VALUES(6,'H3',65.0,4.76127422051640607474e+01,2.41082061739654454862e+03,2.21625545735381956555e+03,2.6649137859987854426e+03,2.41371715856855280444e+03,0.830174932200382);
INSERT INTO "picks" VALUES(6,'H3',70.0,4.77909814085576840642e+01,2.39407326750733727752e+03,2.20511815672082047974e+03,2.6391513459882366987e+03,2.41083829262276685772e+03,8.76934576372429663848e-01);
INSERT INTO "picks" VALUES(6,'H3',75.0,4.78644247939423124211e+01,2.37860858727622280646e+03,2.19475088892684561873e+03,2.61556090223543924368e+03,2.40721415820143738533e+03,9.22219570352810658064e-01);
INSERT INTO "picks" VALUES(6,'H3',80.0,4.78790995078745282862e+01,2.37286351668257657369e+03,2184.59690529515,2.61743533880994482389e+03,2.40608827319232750595e+03,0.944329272488573);
INSERT INTO "picks" VALUES(6,'H3',85.0,4.78641467258041046744e+01,2.38308577020469874703e+03,2.19829551330268441232e+03,2.62146138683460230823e+03,2.40887364981406653903e+03,9.05639009914554260483e-01);
INSERT INTO "picks" VALUES(6,'H3',90.0,4.78087774935913500939e+01,2412.29827010587,2.21940773698279645025e+03,2.66349752557161264122e+03,2.41584368593456520106e+03,7.68967271150128195422e-01);
INSERT INTO "picks" VALUES(6,'H3',95.0,4.76954849165166692168e+01,2.46035975481585137466e+03,2.25499526126088312583e+03,2.73153182479112274457e+03,2.42572782306478256951e+03,5.44866045795094233739e-01);
INSERT INTO "picks" VALUES(6,'H3',100.0,4.75618136793638228692e+01,2.53512195807464513555e+03,2.31949031749219420814e+03,2.82167391205371177412e+03,2.43426743981041727245e+03,2.96169090556328118424e-01);
INSERT INTO "picks" VALUES(6,'H3',105.0,4.74057099022496757339e+01,NULL,NULL,NULL,2.43714609470035884451e+03,1.04872429834014652128e-01);
INSERT INTO "picks" VALUES(6,'H3',110.0,4.71533395914611190829e+01,NULL,NULL,NULL,2.43570579986391703639e+03,1.81942704818336443983e-02);
INSERT INTO "picks" VALUES(6,'H3',115.0,4.6743890379403445932e+01,NULL,NULL,NULL,2433.70800750619,2.63351999132408658502e-03);
INSERT INTO "picks" VALUES(6,'H3',120.0,4.6357033070335731395e+01,NULL,NULL,NULL,2.43276149353897426399e+03,5.31150579484687603709e-03);
INSERT INTO "picks" VALUES(6,'H3',125.0,4.61781553537701796577e+01,NULL,NULL,NULL,2.43287465469631661112e+03,0.0101873691459693);
INSERT INTO "picks" VALUES(6,'H3',130.0,4.62729251844525890646e+01,NULL,NULL,NULL,2.43368629940345590511e+03,1.20394820362559485521e-02);
INSERT INTO "picks" VALUES(6,'H3',135.0,4.64367645741793353417e+01,NULL,NULL,NULL,2.43479573998589057738e+03,1.20877118326103497047e-02);
CREATE TABLE recipients (
	"key" TEXT NOT NULL, 
	label TEXT NOT NULL, 
	problem TEXT, 
	removed_at DATETIME, failing_since DATETIME, lasting BOOLEAN, unreachable BOOLEAN, summary_at DATETIME, report_at DATETIME, 
	CONSTRAINT pk_recipients PRIMARY KEY ("key")
);
INSERT INTO "recipients" VALUES('0b97c6fec423bd85','office','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'2027-01-02 12:07:32.464160',1,1,NULL,NULL);
CREATE TABLE record_changes (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	signs TEXT NOT NULL, 
	strain_pct DOUBLE NOT NULL, 
	since DATETIME NOT NULL, 
	seen_on DATETIME NOT NULL, 
	CONSTRAINT pk_record_changes PRIMARY KEY (id), 
	CONSTRAINT fk_record_changes_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE retirements (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	resumed TEXT, 
	CONSTRAINT pk_retirements PRIMARY KEY (id), 
	CONSTRAINT fk_retirements_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE rises (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	level TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	seen_on DATETIME NOT NULL, 
	open_ends TEXT, 
	CONSTRAINT pk_rises PRIMARY KEY (id), 
	CONSTRAINT fk_rises_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE route_tests (
	"key" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	problem TEXT, 
	CONSTRAINT pk_route_tests PRIMARY KEY ("key")
);
CREATE TABLE setting_changes (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	setting TEXT NOT NULL, 
	old TEXT, 
	new TEXT, 
	CONSTRAINT pk_setting_changes PRIMARY KEY (id)
);
CREATE TABLE survey_deliveries (
	survey_id INTEGER NOT NULL, 
	delivery_id INTEGER NOT NULL, 
	CONSTRAINT pk_survey_deliveries PRIMARY KEY (survey_id, delivery_id), 
	CONSTRAINT fk_survey_deliveries_delivery_id FOREIGN KEY(delivery_id) REFERENCES deliveries (id), 
	CONSTRAINT fk_survey_deliveries_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "survey_deliveries" VALUES(1,7);
INSERT INTO "survey_deliveries" VALUES(2,8);
INSERT INTO "survey_deliveries" VALUES(3,1);
INSERT INTO "survey_deliveries" VALUES(4,2);
INSERT INTO "survey_deliveries" VALUES(5,3);
INSERT INTO "survey_deliveries" VALUES(6,4);
CREATE TABLE surveys (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	date DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	source TEXT NOT NULL, 
	message TEXT NOT NULL, 
	input_sha256 TEXT NOT NULL, 
	fingerprint TEXT, 
	settings JSON, 
	version TEXT, 
	processed_at DATETIME, 
	quality JSON, 
	adds_m JSON, 
	arrays TEXT, witness JSON, method INTEGER, take INTEGER, hold JSON, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT uq_surveys_line_id_kind_date UNIQUE (line_id, kind, date)
);
INSERT INTO "surveys" VALUES(1,1,'electrical','2025-01-20 00:00:00.000000','excluded','electrical_2025-01-20.csv','Excluded by engineer: a cable was cut','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','15d7c895279397dda078056e766a813c46d1688d2762201b8d84f0a15f9aa956','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.1.0','2027-01-02 12:07:33.945788',NULL,NULL,NULL,NULL,2,NULL,NULL);
INSERT INTO "surveys" VALUES(2,1,'electrical','2025-04-20 00:00:00.000000','ok','electrical_2025-04-20.csv','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','e27a03bd60dde2d88197ace2085c40d178c801130b017a26202cd5b4354afe99','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.1.0','2027-01-02 12:07:34.061735',NULL,NULL,NULL,NULL,2,NULL,NULL);
INSERT INTO "surveys" VALUES(3,1,'seismic','2025-01-15 00:00:00.000000','ok','2025-01-15.sgy','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','ef8e9b6a15ea2781bfa8d0ae8029dcce5b0cc0dc31f004901f48719816a0af5d','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.1618816180157, "sigma_m_s": 227.00578880609353, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193085436656, "sigma_m_s": 303.4451011067653, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": []}}','1.1.0','2027-01-02 12:07:24.510419','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0}','[[50.0, 125.0]]','surveys/1/ef8e9b6a15ea2781bfa8d0ae.npz',NULL,2,0,NULL);
INSERT INTO "surveys" VALUES(4,1,'seismic','2025-02-15 00:00:00.000000','ok','2025-02-15.sgy','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','eb93e84553e7e89d8f70ed11cc4df2ee70807cbf7888b9ffa36ffc073ccfdd26','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.1618816180157, "sigma_m_s": 227.00578880609353, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193085436656, "sigma_m_s": 303.4451011067653, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": []}}','1.1.0','2027-01-02 12:07:30.009814','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 28.109800682216175, "correlation": 0.960491955280304, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.030297178075128203, "receiver_statics_ms": 0.01352662185014143, "measured_pct": 100.0}',NULL,'surveys/1/eb93e84553e7e89d8f70ed11.npz','{"changed": [], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": []}',2,0,NULL);
INSERT INTO "surveys" VALUES(5,1,'seismic','2025-03-15 00:00:00.000000','ok','2025-03-15.sgy','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','2428c04890dfb6c2c48ab1c6e6d221caf5c7fe5fedc90184d5effa77c6486142','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.1618816180157, "sigma_m_s": 227.00578880609353, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193085436656, "sigma_m_s": 303.4451011067653, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": []}}','1.1.0','2027-01-02 12:07:30.601392','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 53.60258513379856, "correlation": 0.8563381433486938, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.03053023410900732, "receiver_statics_ms": 0.015515234860778087, "measured_pct": 100.0}',NULL,'surveys/1/2428c04890dfb6c2c48ab1c6.npz','{"changed": [[60.0, 100.0, "delayed reflections", 2.9615983963012695]], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": [[0.3397012948989868, 3.478008508682251, 0.6796419620513916]]}',2,0,NULL);
INSERT INTO "surveys" VALUES(6,1,'seismic','2025-04-15 00:00:00.000000','ok','2025-04-15.sgy','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','6b6493da2fd632a4cd48cd589e93bc7df9e0c0eed2ce57a738131c0aa6b1f3f9','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.1618816180157, "sigma_m_s": 227.00578880609353, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193085436656, "sigma_m_s": 303.4451011067653, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": []}}','1.1.0','2027-01-02 12:07:30.789120','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 105.47950689773393, "correlation": 0.44370368123054504, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.030354028640692855, "receiver_statics_ms": 0.012194195302190161, "measured_pct": 89.58333333333334}',NULL,'surveys/1/6b6493da2fd632a4cd48cd58.npz','{"changed": [[60.0, 130.0, "delayed reflections, lost amplitude, changed waveforms", 7.8183159828186035]], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": [[0.9316045045852661, 19.012487411499023, 1.3117492198944092]]}',2,0,NULL);
CREATE TABLE tied_distances (
	line_id INTEGER NOT NULL, 
	horizon_number INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	horizon TEXT NOT NULL, 
	distance_m DOUBLE, 
	sigma_m DOUBLE, 
	law_m DOUBLE, 
	by_model_m JSON NOT NULL, 
	CONSTRAINT pk_tied_distances PRIMARY KEY (line_id, horizon_number, position_m), 
	CONSTRAINT fk_tied_distances_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_distances" VALUES(1,0,40.0,'H1',19.9395419446337,2.6983796423330491665e-01,1.99415925579084394314e+01,'{"average_velocity": 19.966, "velocity_on_time": 19.833, "depth_on_time": 19.833, "time_on_depth": 19.582, "stacking_velocity": 20.015, "effective_depth": 20.018, "blend": 19.891}');
INSERT INTO "tied_distances" VALUES(1,0,45.0,'H1',2.00837043169996789506e+01,1.85346195204817376644e-01,1.99502062158506312528e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.015, "depth_on_time": 20.015, "time_on_depth": 20.071, "stacking_velocity": 20.016, "effective_depth": 20.038, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,50.0,'H1',2.01875159503335055433e+01,1.19563668088537397582e-01,1.99544647218877102545e+01,'{"average_velocity": 19.998, "velocity_on_time": 20.13, "depth_on_time": 20.13, "time_on_depth": 20.38, "stacking_velocity": 20.021, "effective_depth": 20.056, "blend": 20.102}');
INSERT INTO "tied_distances" VALUES(1,0,55.0,'H1',2.01544798115626342402e+01,1.56952681900108220736e-01,1.99456874895027134186e+01,'{"average_velocity": 19.995, "velocity_on_time": 20.11, "depth_on_time": 20.109, "time_on_depth": 20.325, "stacking_velocity": 20.014, "effective_depth": 20.044, "blend": 20.085}');
INSERT INTO "tied_distances" VALUES(1,0,60.0,'H1',2.00664617131334530606e+01,1.70337138965737794338e-01,1.99311040515179023202e+01,'{"average_velocity": 19.987, "velocity_on_time": 20.033, "depth_on_time": 20.033, "time_on_depth": 20.119, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.026}');
INSERT INTO "tied_distances" VALUES(1,0,65.0,'H1',2.00133440405077500656e+01,1.39559934516452516239e-01,1.99195838134037828126e+01,'{"average_velocity": 19.984, "velocity_on_time": 19.996, "depth_on_time": 19.996, "time_on_depth": 20.019, "stacking_velocity": 19.999, "effective_depth": 20.01, "blend": 19.999}');
INSERT INTO "tied_distances" VALUES(1,0,70.0,'H1',2.00023350477308490278e+01,8.83135664443003565171e-02,1.99120066842707892362e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.023, "depth_on_time": 20.023, "time_on_depth": 20.093, "stacking_velocity": 20.003, "effective_depth": 20.018, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,75.0,'H1',1.99737129735478404768e+01,1.66830448818147819567e-01,1.99014077564655309515e+01,'{"average_velocity": 19.99, "velocity_on_time": 20.057, "depth_on_time": 20.057, "time_on_depth": 20.184, "stacking_velocity": 20.006, "effective_depth": 20.027, "blend": 20.045}');
INSERT INTO "tied_distances" VALUES(1,0,80.0,'H1',1.99010530907538090161e+01,1.56592411911424700399e-01,1.98832580115993309277e+01,'{"average_velocity": 19.988, "velocity_on_time": 20.039, "depth_on_time": 20.039, "time_on_depth": 20.135, "stacking_velocity": 20.006, "effective_depth": 20.024, "blend": 20.032}');
INSERT INTO "tied_distances" VALUES(1,0,85.0,'H1',1.97830087790956099524e+01,2.85467604733215772616e-02,1.98618294962259049896e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.977, "depth_on_time": 19.977, "time_on_depth": 19.968, "stacking_velocity": 19.995, "effective_depth": 20.002, "blend": 19.984}');
INSERT INTO "tied_distances" VALUES(1,0,90.0,'H1',1.9792552804714187431e+01,1.58873563192403616239e-01,1.98453367062006975629e+01,'{"average_velocity": 19.975, "velocity_on_time": 19.918, "depth_on_time": 19.918, "time_on_depth": 19.809, "stacking_velocity": 19.979, "effective_depth": 19.971, "blend": 19.936}');
INSERT INTO "tied_distances" VALUES(1,0,95.0,'H1',1.98133244211848058569e+01,1.92314526923663159374e-01,1.9838010179680530598e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.723, "stacking_velocity": 19.964, "effective_depth": 19.945, "blend": 19.907}');
INSERT INTO "tied_distances" VALUES(1,0,100.0,'H1',1.98484381780233221093e+01,1.7369953846830665789e-01,1.98389287573461672309e+01,'{"average_velocity": 19.971, "velocity_on_time": 19.882, "depth_on_time": 19.882, "time_on_depth": 19.712, "stacking_velocity": 19.955, "effective_depth": 19.93, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,105.0,'H1',1.98862239155252638056e+01,4.81371200824327882816e-02,1.98429537690313679831e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.724, "stacking_velocity": 19.947, "effective_depth": 19.919, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,110.0,'H1',1.99487138569314481628e+01,1.59325494849209797765e-01,1.98503572941699601983e+01,'{"average_velocity": 19.977, "velocity_on_time": 19.93, "depth_on_time": 19.93, "time_on_depth": 19.842, "stacking_velocity": 19.948, "effective_depth": 19.924, "blend": 19.931}');
INSERT INTO "tied_distances" VALUES(1,0,115.0,'H1',2.0012936039828041145e+01,1.77233515351049725206e-01,1.9855650610394324218e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.971, "depth_on_time": 19.971, "time_on_depth": 19.952, "stacking_velocity": 19.954, "effective_depth": 19.938, "blend": 19.963}');
INSERT INTO "tied_distances" VALUES(1,0,120.0,'H1',2.00389020092825731467e+01,1.52492194022458726898e-01,1.98537476103341461453e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.956, "depth_on_time": 19.956, "time_on_depth": 19.911, "stacking_velocity": 19.954, "effective_depth": 19.936, "blend": 19.952}');
INSERT INTO "tied_distances" VALUES(1,0,125.0,'H1',2.00319763847925464968e+01,6.41033678057374434189e-02,1.98473328067810221853e+01,'{"average_velocity": 19.973, "velocity_on_time": 19.9, "depth_on_time": 19.9, "time_on_depth": 19.761, "stacking_velocity": 19.947, "effective_depth": 19.92, "blend": 19.91}');
INSERT INTO "tied_distances" VALUES(1,0,130.0,'H1',1.99746879594125061885e+01,1.93725239404742954896e-01,1.9843646922441440239e+01,'{"average_velocity": 19.969, "velocity_on_time": 19.859, "depth_on_time": 19.859, "time_on_depth": 19.652, "stacking_velocity": 19.95, "effective_depth": 19.92, "blend": 19.883}');
INSERT INTO "tied_distances" VALUES(1,0,135.0,'H1',2.00357070124617600006e+01,2.05523226463123070972e-01,1.98566395528686747695e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.957, "depth_on_time": 19.957, "time_on_depth": 19.914, "stacking_velocity": 19.987, "effective_depth": 19.987, "blend": 19.966}');
INSERT INTO "tied_distances" VALUES(1,1,40.0,'H2',3.79571492661295550874e+01,1.61015222536235763639e-01,38.2727983222314,'{"average_velocity": 37.963, "velocity_on_time": 37.965, "depth_on_time": 37.965, "time_on_depth": 37.995, "layers": 37.885, "layer_velocity": 38.028, "stacking_velocity": 37.964, "effective_depth": 37.97, "blend": 37.967}');
INSERT INTO "tied_distances" VALUES(1,1,45.0,'H2',3.79563998828827493521e+01,1.28661442366498041112e-01,3.82434699413416865363e+01,'{"average_velocity": 37.954, "velocity_on_time": 37.978, "depth_on_time": 37.978, "time_on_depth": 38.383, "layers": 37.99, "layer_velocity": 37.957, "stacking_velocity": 37.955, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,50.0,'H2',3.79522511063479583981e+01,0.0726318798952366,38.2364560517644,'{"average_velocity": 37.962, "velocity_on_time": 37.966, "depth_on_time": 37.966, "time_on_depth": 38.037, "layers": 38.069, "layer_velocity": 37.927, "stacking_velocity": 37.963, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,55.0,'H2',3.79403067238514850605e+01,9.91235327672544547228e-02,3.82329396706022492944e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.645, "layers": 38.062, "layer_velocity": 37.94, "stacking_velocity": 37.972, "effective_depth": 37.969, "blend": 37.968}');
INSERT INTO "tied_distances" VALUES(1,1,60.0,'H2',3.7924030292457217683e+01,1.20655492838850769699e-01,3.82247864400523695849e+01,'{"average_velocity": 37.976, "velocity_on_time": 37.948, "depth_on_time": 37.948, "time_on_depth": 37.459, "layers": 38.013, "layer_velocity": 37.966, "stacking_velocity": 37.976, "effective_depth": 37.968, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,65.0,'H2',3.79059366872121401566e+01,1.02274119091900941858e-01,3.8212475303994885678e+01,'{"average_velocity": 37.978, "velocity_on_time": 37.944, "depth_on_time": 37.944, "time_on_depth": 37.359, "layers": 37.991, "layer_velocity": 37.98, "stacking_velocity": 37.978, "effective_depth": 37.967, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,70.0,'H2',3.79073713695817815505e+01,6.40926331110831387638e-02,3.81940604691700684725e+01,'{"average_velocity": 37.98, "velocity_on_time": 37.942, "depth_on_time": 37.942, "time_on_depth": 37.29, "layers": 38.011, "layer_velocity": 37.974, "stacking_velocity": 37.98, "effective_depth": 37.966, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,75.0,'H2',3.79784595106314881718e+01,1.13234217735274200755e-01,3.81644551195385872688e+01,'{"average_velocity": 37.977, "velocity_on_time": 37.945, "depth_on_time": 37.945, "time_on_depth": 37.394, "layers": 38.031, "layer_velocity": 37.961, "stacking_velocity": 37.977, "effective_depth": 37.965, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,80.0,'H2',3.80505011106906039231e+01,1.02498182894605105452e-01,3.81270023831483229059e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.667, "layers": 38.014, "layer_velocity": 37.961, "stacking_velocity": 37.971, "effective_depth": 37.964, "blend": 37.966}');
INSERT INTO "tied_distances" VALUES(1,1,85.0,'H2',3.81280349257095139145e+01,1.88684620935075271497e-02,3.8092379265503524266e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.963, "depth_on_time": 37.963, "time_on_depth": 37.925, "layers": 37.967, "layer_velocity": 37.972, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,90.0,'H2',3.8075378402767896091e+01,1.02861032215636319375e-01,3.80720403079602434095e+01,'{"average_velocity": 37.964, "velocity_on_time": 37.964, "depth_on_time": 37.964, "time_on_depth": 37.951, "layers": 37.924, "layer_velocity": 37.985, "stacking_velocity": 37.964, "effective_depth": 37.964, "blend": 37.963}');
INSERT INTO "tied_distances" VALUES(1,1,95.0,'H2',3.80282881946055653079e+01,1.20945200231419885961e-01,3.80656628051867755857e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.962, "depth_on_time": 37.962, "time_on_depth": 37.899, "layers": 37.899, "layer_velocity": 37.992, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,100.0,'H2',3.79884052481847334092e+01,1.08572475727177694682e-01,38.0616311323884,'{"average_velocity": 37.959, "velocity_on_time": 37.971, "depth_on_time": 37.971, "time_on_depth": 38.183, "layers": 37.887, "layer_velocity": 37.983, "stacking_velocity": 37.959, "effective_depth": 37.962, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,105.0,'H2',3.79520118377902520028e+01,3.405242601266998681e-02,3.8054543240723518239e+01,'{"average_velocity": 37.945, "velocity_on_time": 37.991, "depth_on_time": 37.991, "time_on_depth": 38.783, "layers": 37.875, "layer_velocity": 37.964, "stacking_velocity": 37.945, "effective_depth": 37.961, "blend": 37.962}');
INSERT INTO "tied_distances" VALUES(1,1,110.0,'H2',3.79429779260908830442e+01,1.35302675106755615486e-01,3.80509297439089451131e+01,'{"average_velocity": 37.936, "velocity_on_time": 38.003, "depth_on_time": 38.003, "time_on_depth": 39.171, "layers": 37.894, "layer_velocity": 37.94, "stacking_velocity": 37.936, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,115.0,'H2',3.79325832858810798589e+01,1.45631281991981192946e-01,3.80579482613429291859e+01,'{"average_velocity": 37.941, "velocity_on_time": 37.996, "depth_on_time": 37.996, "time_on_depth": 38.951, "layers": 37.927, "layer_velocity": 37.934, "stacking_velocity": 37.941, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,120.0,'H2',3.79171399745880037816e+01,1.0505251596881327869e-01,3.8072483330128449098e+01,'{"average_velocity": 37.956, "velocity_on_time": 37.975, "depth_on_time": 37.975, "time_on_depth": 38.298, "layers": 37.93, "layer_velocity": 37.954, "stacking_velocity": 37.956, "effective_depth": 37.96, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,125.0,'H2',3.79014321908934306284e+01,4.15590697624709654034e-02,3.80826664916238826208e+01,'{"average_velocity": 37.967, "velocity_on_time": 37.959, "depth_on_time": 37.959, "time_on_depth": 37.815, "layers": 37.902, "layer_velocity": 37.982, "stacking_velocity": 37.967, "effective_depth": 37.96, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,130.0,'H2',37.9154243088664,1.21725339794160863915e-01,3.80849831689111582031e+01,'{"average_velocity": 37.969, "velocity_on_time": 37.957, "depth_on_time": 37.957, "time_on_depth": 37.762, "layers": 37.88, "layer_velocity": 37.998, "stacking_velocity": 37.968, "effective_depth": 37.961, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,135.0,'H2',3.79318525375231132548e+01,0.136468118470072,3.80837478216407347986e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.967, "depth_on_time": 37.967, "time_on_depth": 38.042, "layers": 37.949, "layer_velocity": 37.973, "stacking_velocity": 37.962, "effective_depth": 37.963, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,2,40.0,'H3',5.61202653022647695007e+01,4.00301328392369426545e-01,5.69733051968954171693e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.823, "layers": 56.021, "layer_velocity": 55.984, "stacking_velocity": 56.024, "effective_depth": 56.046, "blend": 56.041}');
INSERT INTO "tied_distances" VALUES(1,2,45.0,'H3',5.60997588836347276224e+01,3.0147482049304996643e-01,56.9585604428367,'{"average_velocity": 55.996, "velocity_on_time": 55.981, "depth_on_time": 55.981, "time_on_depth": 55.855, "layers": 55.977, "layer_velocity": 55.995, "stacking_velocity": 56.025, "effective_depth": 56.03, "blend": 55.995}');
INSERT INTO "tied_distances" VALUES(1,2,50.0,'H3',5.61190032685906672318e+01,1.6849725227684639317e-01,5.69429922651365743018e+01,'{"average_velocity": 56.003, "velocity_on_time": 55.941, "depth_on_time": 55.941, "time_on_depth": 55.424, "layers": 55.979, "layer_velocity": 56.008, "stacking_velocity": 56.029, "effective_depth": 56.027, "blend": 55.98}');
INSERT INTO "tied_distances" VALUES(1,2,55.0,'H3',5.60630131402723463907e+01,2.31625912167629621762e-01,5.69266386809585043246e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.926, "depth_on_time": 55.926, "time_on_depth": 55.269, "layers": 55.99, "layer_velocity": 56.014, "stacking_velocity": 56.027, "effective_depth": 56.021, "blend": 55.975}');
INSERT INTO "tied_distances" VALUES(1,2,60.0,'H3',5.59753180693824603508e+01,2.85656144368049758064e-01,56.9087146900145,'{"average_velocity": 56.006, "velocity_on_time": 55.922, "depth_on_time": 55.922, "time_on_depth": 55.225, "layers": 55.994, "layer_velocity": 56.015, "stacking_velocity": 56.024, "effective_depth": 56.018, "blend": 55.973}');
INSERT INTO "tied_distances" VALUES(1,2,65.0,'H3',5.58873559552734704408e+01,2.41854782246797794797e-01,5.68878309845850367327e+01,'{"average_velocity": 56.007, "velocity_on_time": 55.917, "depth_on_time": 55.917, "time_on_depth": 55.169, "layers": 55.996, "layer_velocity": 56.017, "stacking_velocity": 56.023, "effective_depth": 56.016, "blend": 55.971}');
INSERT INTO "tied_distances" VALUES(1,2,70.0,'H3',5.58512203732080862988e+01,1.48589290416858588184e-01,5.68568678897730279703e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.923, "depth_on_time": 55.923, "time_on_depth": 55.241, "layers": 56.001, "layer_velocity": 56.017, "stacking_velocity": 56.019, "effective_depth": 56.012, "blend": 55.974}');
INSERT INTO "tied_distances" VALUES(1,2,75.0,'H3',5.59819238393002578408e+01,0.257447933921976,5.68123972509409469466e+01,'{"average_velocity": 56.002, "velocity_on_time": 55.947, "depth_on_time": 55.947, "time_on_depth": 55.492, "layers": 56.005, "layer_velocity": 56.012, "stacking_velocity": 56.009, "effective_depth": 56.004, "blend": 55.981}');
INSERT INTO "tied_distances" VALUES(1,2,80.0,'H3',5.61230463226355809087e+01,2.36906215484997934028e-01,5.67570817130625329119e+01,'{"average_velocity": 55.993, "velocity_on_time": 56.0, "depth_on_time": 56.0, "time_on_depth": 56.058, "layers": 56.011, "layer_velocity": 56.0, "stacking_velocity": 55.992, "effective_depth": 55.992, "blend": 55.999}');
INSERT INTO "tied_distances" VALUES(1,2,85.0,'H3',5.62765120417244517608e+01,4.80289758233598124137e-02,5.67045816969758575964e+01,'{"average_velocity": 55.983, "velocity_on_time": 56.058, "depth_on_time": 56.058, "time_on_depth": 56.681, "layers": 56.018, "layer_velocity": 55.985, "stacking_velocity": 55.974, "effective_depth": 55.982, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,90.0,'H3',5.61779398030828858168e+01,2.68311105525191495591e-01,5.66728445117106716111e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.83, "layers": 56.019, "layer_velocity": 55.981, "stacking_velocity": 55.967, "effective_depth": 55.975, "blend": 56.023}');
INSERT INTO "tied_distances" VALUES(1,2,95.0,'H3',5.60720908242556106406e+01,2.96061960888582109685e-01,5.66653310641803429357e+01,'{"average_velocity": 55.985, "velocity_on_time": 56.05, "depth_on_time": 56.05, "time_on_depth": 56.592, "layers": 56.012, "layer_velocity": 55.983, "stacking_velocity": 55.97, "effective_depth": 55.974, "blend": 56.013}');
INSERT INTO "tied_distances" VALUES(1,2,100.0,'H3',5.59679598718872810519e+01,2.50678440319898443444e-01,5.66735407060247808885e+01,'{"average_velocity": 55.989, "velocity_on_time": 56.024, "depth_on_time": 56.024, "time_on_depth": 56.315, "layers": 55.991, "layer_velocity": 55.982, "stacking_velocity": 55.976, "effective_depth": 55.978, "blend": 56.0}');
INSERT INTO "tied_distances" VALUES(1,2,105.0,'H3',5.58744660782695845568e+01,7.29984611989256543251e-02,5.66819027061063849268e+01,'{"average_velocity": 55.987, "velocity_on_time": 56.035, "depth_on_time": 56.035, "time_on_depth": 56.427, "layers": 55.969, "layer_velocity": 55.972, "stacking_velocity": 55.977, "effective_depth": 55.98, "blend": 56.001}');
INSERT INTO "tied_distances" VALUES(1,2,110.0,'H3',5.59009230679866391238e+01,2.82302641104362872503e-01,5.66816084191381293084e+01,'{"average_velocity": 55.979, "velocity_on_time": 56.084, "depth_on_time": 56.084, "time_on_depth": 56.952, "layers": 55.969, "layer_velocity": 55.959, "stacking_velocity": 55.968, "effective_depth": 55.979, "blend": 56.019}');
INSERT INTO "tied_distances" VALUES(1,2,115.0,'H3',5.59154235288969445613e+01,3.27405554148002375658e-01,5.66813246395392198459e+01,'{"average_velocity": 55.976, "velocity_on_time": 56.102, "depth_on_time": 56.102, "time_on_depth": 57.15, "layers": 55.985, "layer_velocity": 55.96, "stacking_velocity": 55.962, "effective_depth": 55.975, "blend": 56.028}');
INSERT INTO "tied_distances" VALUES(1,2,120.0,'H3',5.59044490295542502184e+01,2.59242373417732763218e-01,5.66849359007092843407e+01,'{"average_velocity": 55.98, "velocity_on_time": 56.076, "depth_on_time": 56.076, "time_on_depth": 56.863, "layers": 56.003, "layer_velocity": 55.973, "stacking_velocity": 55.964, "effective_depth": 55.972, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,125.0,'H3',5.58709824861201340704e+01,9.48110160746862412617e-02,5.66946962853688276587e+01,'{"average_velocity": 55.991, "velocity_on_time": 56.009, "depth_on_time": 56.009, "time_on_depth": 56.154, "layers": 56.0, "layer_velocity": 55.989, "stacking_velocity": 55.972, "effective_depth": 55.97, "blend": 55.994}');
INSERT INTO "tied_distances" VALUES(1,2,130.0,'H3',5.58662987378835396157e+01,2.87705677808216930824e-01,5.67096547678369233835e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.93, "depth_on_time": 55.93, "time_on_depth": 55.313, "layers": 55.977, "layer_velocity": 56.002, "stacking_velocity": 55.98, "effective_depth": 55.965, "blend": 55.959}');
INSERT INTO "tied_distances" VALUES(1,2,135.0,'H3',5.58707791413047871742e+01,4.01262368189538476404e-01,56.7226515793382,'{"average_velocity": 56.01, "velocity_on_time": 55.9, "depth_on_time": 55.9, "time_on_depth": 54.99, "layers": 55.96, "layer_velocity": 56.009, "stacking_velocity": 55.971, "effective_depth": 55.947, "blend": 55.941}');
CREATE TABLE tied_tops (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	well TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE NOT NULL, 
	distance_m DOUBLE NOT NULL, 
	CONSTRAINT pk_tied_tops PRIMARY KEY (line_id, horizon, well), 
	CONSTRAINT fk_tied_tops_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-1',51.52,1.63497984094522230691e+01,20.19);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-2',68.8,1.63405413046054981407e+01,20.01);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-3',85.12,1.63369867401444892607e+01,19.78);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-4',105.28,1.6329485967618857956e+01,19.89);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-5',124.48,1.63309470619723242634e+01,20.04);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-1',51.52,3.13325613427848104208e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-2',68.8,3.13442459452810489044e+01,37.89);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-3',85.12,3.13324170303762805644e+01,38.13);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-4',105.28,3.13156423945497159873e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-5',124.48,3.13335710285562036854e+01,37.9);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-1',51.52,4.6658714372455833085e+01,56.13);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-2',68.8,4.66607195459896928468e+01,55.82);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-3',85.12,4.66416258765900550989e+01,56.28);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-4',105.28,4.6644604448089310722e+01,55.87);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-5',124.48,4.66475972466836736902e+01,55.87);
CREATE TABLE ties (
	line_id INTEGER NOT NULL, 
	fingerprint TEXT, 
	problem TEXT, 
	notes JSON NOT NULL, 
	arrays TEXT, 
	CONSTRAINT pk_ties PRIMARY KEY (line_id), 
	CONSTRAINT fk_ties_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "ties" VALUES(1,'4a457cafca17140c15fcf1c37d006a50b47073c717c9e1fc2590c593225eb503',NULL,'[]','boreholes/1/4a457cafca17140c15fcf1c3.npz');
CREATE TABLE trace_marks (
	mark BIGINT NOT NULL, 
	delivery_id INTEGER NOT NULL, 
	CONSTRAINT pk_trace_marks PRIMARY KEY (mark, delivery_id), 
	CONSTRAINT fk_trace_marks_delivery_id FOREIGN KEY(delivery_id) REFERENCES deliveries (id)
);
INSERT INTO "trace_marks" VALUES(69527857145707,1);
INSERT INTO "trace_marks" VALUES(724634996184716,1);
INSERT INTO "trace_marks" VALUES(725574441522171,1);
INSERT INTO "trace_marks" VALUES(952008708458731,1);
INSERT INTO "trace_marks" VALUES(1150312892144574,1);
INSERT INTO "trace_marks" VALUES(1645453889544545,1);
INSERT INTO "trace_marks" VALUES(2253419267827245,1);
INSERT INTO "trace_marks" VALUES(2375548481817166,1);
INSERT INTO "trace_marks" VALUES(2820472461613532,1);
INSERT INTO "trace_marks" VALUES(2889784947793332,1);
INSERT INTO "trace_marks" VALUES(3159251732305692,1);
INSERT INTO "trace_marks" VALUES(3663801929141537,1);
INSERT INTO "trace_marks" VALUES(3721806628152672,1);
INSERT INTO "trace_marks" VALUES(4112464406987085,1);
INSERT INTO "trace_marks" VALUES(4325185645813093,1);
INSERT INTO "trace_marks" VALUES(4529062133321965,1);
INSERT INTO "trace_marks" VALUES(4860928690471857,1);
INSERT INTO "trace_marks" VALUES(4988604940556411,1);
INSERT INTO "trace_marks" VALUES(6160923871889639,1);
INSERT INTO "trace_marks" VALUES(6238360287125599,1);
INSERT INTO "trace_marks" VALUES(6966199474601102,1);
INSERT INTO "trace_marks" VALUES(7066641111844657,1);
INSERT INTO "trace_marks" VALUES(7373377646953367,1);
INSERT INTO "trace_marks" VALUES(7424011649363508,1);
INSERT INTO "trace_marks" VALUES(7734155520935809,1);
INSERT INTO "trace_marks" VALUES(8004810714384044,1);
INSERT INTO "trace_marks" VALUES(8297846193368245,1);
INSERT INTO "trace_marks" VALUES(8366672133328400,1);
INSERT INTO "trace_marks" VALUES(8506649422747283,1);
INSERT INTO "trace_marks" VALUES(8559902374461925,1);
INSERT INTO "trace_marks" VALUES(8681177759707301,1);
INSERT INTO "trace_marks" VALUES(8849442449874654,1);
INSERT INTO "trace_marks" VALUES(9120660505281159,1);
INSERT INTO "trace_marks" VALUES(9358550978200089,1);
INSERT INTO "trace_marks" VALUES(9459416062565792,1);
INSERT INTO "trace_marks" VALUES(9591341714058132,1);
INSERT INTO "trace_marks" VALUES(9883031813823584,1);
INSERT INTO "trace_marks" VALUES(10294497182489041,1);
INSERT INTO "trace_marks" VALUES(10914814574606951,1);
INSERT INTO "trace_marks" VALUES(10975164915247523,1);
INSERT INTO "trace_marks" VALUES(11162057505363126,1);
INSERT INTO "trace_marks" VALUES(11213469416922023,1);
INSERT INTO "trace_marks" VALUES(11327283210288093,1);
INSERT INTO "trace_marks" VALUES(11647243172069131,1);
INSERT INTO "trace_marks" VALUES(12011749242744076,1);
INSERT INTO "trace_marks" VALUES(12034633228528120,1);
INSERT INTO "trace_marks" VALUES(12237613519547209,1);
INSERT INTO "trace_marks" VALUES(12522752994679987,1);
INSERT INTO "trace_marks" VALUES(12558774542763145,1);
INSERT INTO "trace_marks" VALUES(12590272319044640,1);
INSERT INTO "trace_marks" VALUES(12741446466537355,1);
INSERT INTO "trace_marks" VALUES(13054865618107217,1);
INSERT INTO "trace_marks" VALUES(13571404530676812,1);
INSERT INTO "trace_marks" VALUES(14132656521160735,1);
INSERT INTO "trace_marks" VALUES(14393343110320931,1);
INSERT INTO "trace_marks" VALUES(14431394721185776,1);
INSERT INTO "trace_marks" VALUES(14465703399308890,1);
INSERT INTO "trace_marks" VALUES(14805051021770391,1);
INSERT INTO "trace_marks" VALUES(14850867021963135,1);
INSERT INTO "trace_marks" VALUES(15614939521867424,1);
INSERT INTO "trace_marks" VALUES(15955423603356108,1);
INSERT INTO "trace_marks" VALUES(16256883373450833,1);
INSERT INTO "trace_marks" VALUES(18814961918967977,1);
INSERT INTO "trace_marks" VALUES(19035120868829626,1);
INSERT INTO "trace_marks" VALUES(19248363191170039,1);
INSERT INTO "trace_marks" VALUES(19259008832269279,1);
INSERT INTO "trace_marks" VALUES(19860026880719958,1);
INSERT INTO "trace_marks" VALUES(20435937301058835,1);
INSERT INTO "trace_marks" VALUES(21124893838825162,1);
INSERT INTO "trace_marks" VALUES(21698799637869051,1);
INSERT INTO "trace_marks" VALUES(22374757336270799,1);
INSERT INTO "trace_marks" VALUES(22577779491331836,1);
INSERT INTO "trace_marks" VALUES(23253676617851951,1);
INSERT INTO "trace_marks" VALUES(23551166566652805,1);
INSERT INTO "trace_marks" VALUES(23575508321702900,1);
INSERT INTO "trace_marks" VALUES(24250987676375283,1);
INSERT INTO "trace_marks" VALUES(24752198338897399,1);
INSERT INTO "trace_marks" VALUES(25046444139720561,1);
INSERT INTO "trace_marks" VALUES(25055574083175031,1);
INSERT INTO "trace_marks" VALUES(25180618707687334,1);
INSERT INTO "trace_marks" VALUES(25620414204802220,1);
INSERT INTO "trace_marks" VALUES(26167155737601355,1);
INSERT INTO "trace_marks" VALUES(26305458975745255,1);
INSERT INTO "trace_marks" VALUES(26573519522977481,1);
INSERT INTO "trace_marks" VALUES(26910043491660212,1);
INSERT INTO "trace_marks" VALUES(27097488540876954,1);
INSERT INTO "trace_marks" VALUES(27252169981073197,1);
INSERT INTO "trace_marks" VALUES(27429299730760889,1);
INSERT INTO "trace_marks" VALUES(27673715231049965,1);
INSERT INTO "trace_marks" VALUES(27754395321340112,1);
INSERT INTO "trace_marks" VALUES(27884397669710204,1);
INSERT INTO "trace_marks" VALUES(28350879301483978,1);
INSERT INTO "trace_marks" VALUES(28475670198377776,1);
INSERT INTO "trace_marks" VALUES(28689003363237811,1);
INSERT INTO "trace_marks" VALUES(28751211894134298,1);
INSERT INTO "trace_marks" VALUES(29143185516710374,1);
INSERT INTO "trace_marks" VALUES(29176644051188298,1);
INSERT INTO "trace_marks" VALUES(30151210120751516,1);
INSERT INTO "trace_marks" VALUES(30221568811414472,1);
INSERT INTO "trace_marks" VALUES(30348305032104697,1);
INSERT INTO "trace_marks" VALUES(30858281918591314,1);
INSERT INTO "trace_marks" VALUES(30930319619753112,1);
INSERT INTO "trace_marks" VALUES(31254028813174150,1);
INSERT INTO "trace_marks" VALUES(31499831220296393,1);
INSERT INTO "trace_marks" VALUES(31679165667453078,1);
INSERT INTO "trace_marks" VALUES(32072283935270425,1);
INSERT INTO "trace_marks" VALUES(32177043017546702,1);
INSERT INTO "trace_marks" VALUES(32607837309471824,1);
INSERT INTO "trace_marks" VALUES(32883559299430092,1);
INSERT INTO "trace_marks" VALUES(32916118291955108,1);
INSERT INTO "trace_marks" VALUES(32969301446793263,1);
INSERT INTO "trace_marks" VALUES(33027861573542791,1);
INSERT INTO "trace_marks" VALUES(34402904886777724,1);
INSERT INTO "trace_marks" VALUES(34603784923872277,1);
INSERT INTO "trace_marks" VALUES(34899458013613188,1);
INSERT INTO "trace_marks" VALUES(35067701026937431,1);
INSERT INTO "trace_marks" VALUES(35103069530749951,1);
INSERT INTO "trace_marks" VALUES(35595023240480769,1);
INSERT INTO "trace_marks" VALUES(35676201634337360,1);
INSERT INTO "trace_marks" VALUES(36021592748470518,1);
INSERT INTO "trace_marks" VALUES(36546239217784518,1);
INSERT INTO "trace_marks" VALUES(37760351452561377,1);
INSERT INTO "trace_marks" VALUES(38168207087307263,1);
INSERT INTO "trace_marks" VALUES(38613982464151652,1);
INSERT INTO "trace_marks" VALUES(38645767069467604,1);
INSERT INTO "trace_marks" VALUES(39258081295995959,1);
INSERT INTO "trace_marks" VALUES(39469736620834366,1);
INSERT INTO "trace_marks" VALUES(39581928339283167,1);
INSERT INTO "trace_marks" VALUES(165701244425830,2);
INSERT INTO "trace_marks" VALUES(736368105285759,2);
INSERT INTO "trace_marks" VALUES(778542774656034,2);
INSERT INTO "trace_marks" VALUES(820573874571617,2);
INSERT INTO "trace_marks" VALUES(919671147441011,2);
INSERT INTO "trace_marks" VALUES(1127361815337594,2);
INSERT INTO "trace_marks" VALUES(1188478898835059,2);
INSERT INTO "trace_marks" VALUES(1631860330706139,2);
INSERT INTO "trace_marks" VALUES(1841659503126411,2);
INSERT INTO "trace_marks" VALUES(2142535625220403,2);
INSERT INTO "trace_marks" VALUES(2380851601699295,2);
INSERT INTO "trace_marks" VALUES(2589865942114116,2);
INSERT INTO "trace_marks" VALUES(3182387991102254,2);
INSERT INTO "trace_marks" VALUES(3509197890052685,2);
INSERT INTO "trace_marks" VALUES(3803518759951897,2);
INSERT INTO "trace_marks" VALUES(4099500074695839,2);
INSERT INTO "trace_marks" VALUES(5081486445879284,2);
INSERT INTO "trace_marks" VALUES(5193061952058106,2);
INSERT INTO "trace_marks" VALUES(5589143063916205,2);
INSERT INTO "trace_marks" VALUES(5749130222515083,2);
INSERT INTO "trace_marks" VALUES(5932479898870544,2);
INSERT INTO "trace_marks" VALUES(6698401893788972,2);
INSERT INTO "trace_marks" VALUES(6811826561492140,2);
INSERT INTO "trace_marks" VALUES(6823791962839617,2);
INSERT INTO "trace_marks" VALUES(7128146872612193,2);
INSERT INTO "trace_marks" VALUES(7441972412663641,2);
INSERT INTO "trace_marks" VALUES(7581603326014988,2);
INSERT INTO "trace_marks" VALUES(7621076419134747,2);
INSERT INTO "trace_marks" VALUES(7638120243427201,2);
INSERT INTO "trace_marks" VALUES(7746349582651765,2);
INSERT INTO "trace_marks" VALUES(7882879586734037,2);
INSERT INTO "trace_marks" VALUES(7975732265517090,2);
INSERT INTO "trace_marks" VALUES(8213768995468550,2);
INSERT INTO "trace_marks" VALUES(8357568642682037,2);
INSERT INTO "trace_marks" VALUES(8530668701109945,2);
INSERT INTO "trace_marks" VALUES(8829046640755800,2);
INSERT INTO "trace_marks" VALUES(8871892154751086,2);
INSERT INTO "trace_marks" VALUES(9046187008336112,2);
INSERT INTO "trace_marks" VALUES(9056353177947375,2);
INSERT INTO "trace_marks" VALUES(9207515342072983,2);
INSERT INTO "trace_marks" VALUES(9388273468142569,2);
INSERT INTO "trace_marks" VALUES(9967328368797753,2);
INSERT INTO "trace_marks" VALUES(10250465989020543,2);
INSERT INTO "trace_marks" VALUES(12142052158929406,2);
INSERT INTO "trace_marks" VALUES(12925331458639879,2);
INSERT INTO "trace_marks" VALUES(13720239992665697,2);
INSERT INTO "trace_marks" VALUES(14325176048864466,2);
INSERT INTO "trace_marks" VALUES(14363470489036432,2);
INSERT INTO "trace_marks" VALUES(14676770534662582,2);
INSERT INTO "trace_marks" VALUES(14744925227006119,2);
INSERT INTO "trace_marks" VALUES(15005049538601875,2);
INSERT INTO "trace_marks" VALUES(15214027253938551,2);
INSERT INTO "trace_marks" VALUES(15860796554707987,2);
INSERT INTO "trace_marks" VALUES(16263896546773966,2);
INSERT INTO "trace_marks" VALUES(16507276220145539,2);
INSERT INTO "trace_marks" VALUES(16767773088819783,2);
INSERT INTO "trace_marks" VALUES(16916930712170425,2);
INSERT INTO "trace_marks" VALUES(17057855414515489,2);
INSERT INTO "trace_marks" VALUES(17686997338606972,2);
INSERT INTO "trace_marks" VALUES(17785228696665430,2);
INSERT INTO "trace_marks" VALUES(18272877046226777,2);
INSERT INTO "trace_marks" VALUES(19370175946565108,2);
INSERT INTO "trace_marks" VALUES(19584360099118011,2);
INSERT INTO "trace_marks" VALUES(20124190454464070,2);
INSERT INTO "trace_marks" VALUES(20260878208383232,2);
INSERT INTO "trace_marks" VALUES(21332646321639004,2);
INSERT INTO "trace_marks" VALUES(21455671765578784,2);
INSERT INTO "trace_marks" VALUES(22545798222104892,2);
INSERT INTO "trace_marks" VALUES(23020974406576460,2);
INSERT INTO "trace_marks" VALUES(25437475534759599,2);
INSERT INTO "trace_marks" VALUES(25688913060689256,2);
INSERT INTO "trace_marks" VALUES(25832450379948648,2);
INSERT INTO "trace_marks" VALUES(26068265200057876,2);
INSERT INTO "trace_marks" VALUES(26388123673828615,2);
INSERT INTO "trace_marks" VALUES(26467233312367658,2);
INSERT INTO "trace_marks" VALUES(26606891395427037,2);
INSERT INTO "trace_marks" VALUES(27271860653397109,2);
INSERT INTO "trace_marks" VALUES(27491586370065555,2);
INSERT INTO "trace_marks" VALUES(27698377835177207,2);
INSERT INTO "trace_marks" VALUES(27851031711931674,2);
INSERT INTO "trace_marks" VALUES(27993300215046598,2);
INSERT INTO "trace_marks" VALUES(28036465689552983,2);
INSERT INTO "trace_marks" VALUES(28326051467969185,2);
INSERT INTO "trace_marks" VALUES(28467865853506978,2);
INSERT INTO "trace_marks" VALUES(29376319852678450,2);
INSERT INTO "trace_marks" VALUES(29645031224772107,2);
INSERT INTO "trace_marks" VALUES(30090156045485014,2);
INSERT INTO "trace_marks" VALUES(30116475304461930,2);
INSERT INTO "trace_marks" VALUES(30670755950209594,2);
INSERT INTO "trace_marks" VALUES(30682789981271530,2);
INSERT INTO "trace_marks" VALUES(30683287033513408,2);
INSERT INTO "trace_marks" VALUES(31290813623268806,2);
INSERT INTO "trace_marks" VALUES(31448401561322964,2);
INSERT INTO "trace_marks" VALUES(32970072048213693,2);
INSERT INTO "trace_marks" VALUES(32980430094201246,2);
INSERT INTO "trace_marks" VALUES(33368114049223485,2);
INSERT INTO "trace_marks" VALUES(33623761945181789,2);
INSERT INTO "trace_marks" VALUES(33676559029762128,2);
INSERT INTO "trace_marks" VALUES(34149985456318880,2);
INSERT INTO "trace_marks" VALUES(34202136368565305,2);
INSERT INTO "trace_marks" VALUES(36730063022018136,2);
INSERT INTO "trace_marks" VALUES(36989463765827741,2);
INSERT INTO "trace_marks" VALUES(37328082524641844,2);
INSERT INTO "trace_marks" VALUES(37415866033009566,2);
INSERT INTO "trace_marks" VALUES(37537584355069858,2);
INSERT INTO "trace_marks" VALUES(37562374311650696,2);
INSERT INTO "trace_marks" VALUES(37586072618147098,2);
INSERT INTO "trace_marks" VALUES(38074604805920208,2);
INSERT INTO "trace_marks" VALUES(38288681637300759,2);
INSERT INTO "trace_marks" VALUES(38654622979188846,2);
INSERT INTO "trace_marks" VALUES(38927416343339324,2);
INSERT INTO "trace_marks" VALUES(38960265551369299,2);
INSERT INTO "trace_marks" VALUES(39149586835532373,2);
INSERT INTO "trace_marks" VALUES(39945703653263207,2);
INSERT INTO "trace_marks" VALUES(39991141961773273,2);
INSERT INTO "trace_marks" VALUES(40442368668922871,2);
INSERT INTO "trace_marks" VALUES(40573256632491585,2);
INSERT INTO "trace_marks" VALUES(40784011746047323,2);
INSERT INTO "trace_marks" VALUES(41205822983488616,2);
INSERT INTO "trace_marks" VALUES(41696249121970743,2);
INSERT INTO "trace_marks" VALUES(41739554579653172,2);
INSERT INTO "trace_marks" VALUES(42191809006815912,2);
INSERT INTO "trace_marks" VALUES(42423484409692650,2);
INSERT INTO "trace_marks" VALUES(44263639577436852,2);
INSERT INTO "trace_marks" VALUES(44368214353610509,2);
INSERT INTO "trace_marks" VALUES(44700851334536916,2);
INSERT INTO "trace_marks" VALUES(45630983752144700,2);
INSERT INTO "trace_marks" VALUES(45736273079141320,2);
INSERT INTO "trace_marks" VALUES(1605830514165221,3);
INSERT INTO "trace_marks" VALUES(1606901578773172,3);
INSERT INTO "trace_marks" VALUES(1974904492006078,3);
INSERT INTO "trace_marks" VALUES(2118671113482223,3);
INSERT INTO "trace_marks" VALUES(2683148972133459,3);
INSERT INTO "trace_marks" VALUES(2857565300548925,3);
INSERT INTO "trace_marks" VALUES(3102997270427212,3);
INSERT INTO "trace_marks" VALUES(3563823076887182,3);
INSERT INTO "trace_marks" VALUES(3928715244076005,3);
INSERT INTO "trace_marks" VALUES(5171259804826211,3);
INSERT INTO "trace_marks" VALUES(5403482943773405,3);
INSERT INTO "trace_marks" VALUES(5532872256716505,3);
INSERT INTO "trace_marks" VALUES(5607422934210458,3);
INSERT INTO "trace_marks" VALUES(5631091086679055,3);
INSERT INTO "trace_marks" VALUES(6380103437073225,3);
INSERT INTO "trace_marks" VALUES(6537668620404321,3);
INSERT INTO "trace_marks" VALUES(6544137184895740,3);
INSERT INTO "trace_marks" VALUES(6896454326678498,3);
INSERT INTO "trace_marks" VALUES(7462048135006494,3);
INSERT INTO "trace_marks" VALUES(7576218975806415,3);
INSERT INTO "trace_marks" VALUES(7619386655869928,3);
INSERT INTO "trace_marks" VALUES(7635451859964665,3);
INSERT INTO "trace_marks" VALUES(7887077419247776,3);
INSERT INTO "trace_marks" VALUES(8890524885448984,3);
INSERT INTO "trace_marks" VALUES(9322421993999426,3);
INSERT INTO "trace_marks" VALUES(9792988591787173,3);
INSERT INTO "trace_marks" VALUES(9974657869473738,3);
INSERT INTO "trace_marks" VALUES(10113454196569464,3);
INSERT INTO "trace_marks" VALUES(10577599647953606,3);
INSERT INTO "trace_marks" VALUES(10866316369167878,3);
INSERT INTO "trace_marks" VALUES(11088639336735782,3);
INSERT INTO "trace_marks" VALUES(11209415892697112,3);
INSERT INTO "trace_marks" VALUES(11282523783960589,3);
INSERT INTO "trace_marks" VALUES(11602313316348028,3);
INSERT INTO "trace_marks" VALUES(12068408884877019,3);
INSERT INTO "trace_marks" VALUES(12075992784474895,3);
INSERT INTO "trace_marks" VALUES(12348461551997233,3);
INSERT INTO "trace_marks" VALUES(12355162998244622,3);
INSERT INTO "trace_marks" VALUES(12946644688964538,3);
INSERT INTO "trace_marks" VALUES(13129159351330526,3);
INSERT INTO "trace_marks" VALUES(13552155998955203,3);
INSERT INTO "trace_marks" VALUES(13741010024563495,3);
INSERT INTO "trace_marks" VALUES(14521825792379644,3);
INSERT INTO "trace_marks" VALUES(14924039723632879,3);
INSERT INTO "trace_marks" VALUES(15103573124837466,3);
INSERT INTO "trace_marks" VALUES(15243029881314823,3);
INSERT INTO "trace_marks" VALUES(15265822872230078,3);
INSERT INTO "trace_marks" VALUES(15619687786628066,3);
INSERT INTO "trace_marks" VALUES(16528128027794397,3);
INSERT INTO "trace_marks" VALUES(16792398627265065,3);
INSERT INTO "trace_marks" VALUES(16923083693889829,3);
INSERT INTO "trace_marks" VALUES(17593657917488985,3);
INSERT INTO "trace_marks" VALUES(17626149034118828,3);
INSERT INTO "trace_marks" VALUES(17753020149487518,3);
INSERT INTO "trace_marks" VALUES(17847898269734019,3);
INSERT INTO "trace_marks" VALUES(18063267248458145,3);
INSERT INTO "trace_marks" VALUES(18968143378888237,3);
INSERT INTO "trace_marks" VALUES(19411041920795618,3);
INSERT INTO "trace_marks" VALUES(19686018153275456,3);
INSERT INTO "trace_marks" VALUES(19818079019041525,3);
INSERT INTO "trace_marks" VALUES(19853092130471568,3);
INSERT INTO "trace_marks" VALUES(20016217415035188,3);
INSERT INTO "trace_marks" VALUES(20109109116356199,3);
INSERT INTO "trace_marks" VALUES(20147370402843086,3);
INSERT INTO "trace_marks" VALUES(20690623884079872,3);
INSERT INTO "trace_marks" VALUES(20729342768007534,3);
INSERT INTO "trace_marks" VALUES(20979464585293140,3);
INSERT INTO "trace_marks" VALUES(21624332798088842,3);
INSERT INTO "trace_marks" VALUES(21750208626814933,3);
INSERT INTO "trace_marks" VALUES(22167181798413101,3);
INSERT INTO "trace_marks" VALUES(22883448315056499,3);
INSERT INTO "trace_marks" VALUES(22901061549640905,3);
INSERT INTO "trace_marks" VALUES(23071302399582286,3);
INSERT INTO "trace_marks" VALUES(23116010586272329,3);
INSERT INTO "trace_marks" VALUES(23379205690481705,3);
INSERT INTO "trace_marks" VALUES(23517335851350071,3);
INSERT INTO "trace_marks" VALUES(23846532135400832,3);
INSERT INTO "trace_marks" VALUES(24805474333797552,3);
INSERT INTO "trace_marks" VALUES(25064642006286417,3);
INSERT INTO "trace_marks" VALUES(25093635698755987,3);
INSERT INTO "trace_marks" VALUES(25316327856463356,3);
INSERT INTO "trace_marks" VALUES(25639249680880041,3);
INSERT INTO "trace_marks" VALUES(26089602792165211,3);
INSERT INTO "trace_marks" VALUES(26134324083963372,3);
INSERT INTO "trace_marks" VALUES(26416506608907234,3);
INSERT INTO "trace_marks" VALUES(26434569855961357,3);
INSERT INTO "trace_marks" VALUES(26596170300709448,3);
INSERT INTO "trace_marks" VALUES(26647030679717794,3);
INSERT INTO "trace_marks" VALUES(26738463049114235,3);
INSERT INTO "trace_marks" VALUES(26742602626334752,3);
INSERT INTO "trace_marks" VALUES(26828878586647122,3);
INSERT INTO "trace_marks" VALUES(26941740420199284,3);
INSERT INTO "trace_marks" VALUES(27558907488472174,3);
INSERT INTO "trace_marks" VALUES(27694486823489440,3);
INSERT INTO "trace_marks" VALUES(27851465978635843,3);
INSERT INTO "trace_marks" VALUES(28530226242637148,3);
INSERT INTO "trace_marks" VALUES(28994148237708458,3);
INSERT INTO "trace_marks" VALUES(29938959255974284,3);
INSERT INTO "trace_marks" VALUES(30253127262755013,3);
INSERT INTO "trace_marks" VALUES(30406876498821128,3);
INSERT INTO "trace_marks" VALUES(30436090441775492,3);
INSERT INTO "trace_marks" VALUES(30713940546681910,3);
INSERT INTO "trace_marks" VALUES(30872764320277341,3);
INSERT INTO "trace_marks" VALUES(31192029665577082,3);
INSERT INTO "trace_marks" VALUES(31246803642043288,3);
INSERT INTO "trace_marks" VALUES(31259887272444860,3);
INSERT INTO "trace_marks" VALUES(31668489636747152,3);
INSERT INTO "trace_marks" VALUES(34278971267687774,3);
INSERT INTO "trace_marks" VALUES(34372187897966209,3);
INSERT INTO "trace_marks" VALUES(34716296246091669,3);
INSERT INTO "trace_marks" VALUES(35111228069286557,3);
INSERT INTO "trace_marks" VALUES(35396611262455963,3);
INSERT INTO "trace_marks" VALUES(35749856574779001,3);
INSERT INTO "trace_marks" VALUES(35751270741772404,3);
INSERT INTO "trace_marks" VALUES(36264030611166316,3);
INSERT INTO "trace_marks" VALUES(36521101683019591,3);
INSERT INTO "trace_marks" VALUES(36731698858626737,3);
INSERT INTO "trace_marks" VALUES(36789304696702514,3);
INSERT INTO "trace_marks" VALUES(36990958578225002,3);
INSERT INTO "trace_marks" VALUES(37313496417872398,3);
INSERT INTO "trace_marks" VALUES(37642766081723275,3);
INSERT INTO "trace_marks" VALUES(37650332554723753,3);
INSERT INTO "trace_marks" VALUES(37665969844017835,3);
INSERT INTO "trace_marks" VALUES(37982500018710077,3);
INSERT INTO "trace_marks" VALUES(38183099723426031,3);
INSERT INTO "trace_marks" VALUES(38214330519534610,3);
INSERT INTO "trace_marks" VALUES(38708923390875674,3);
INSERT INTO "trace_marks" VALUES(40409998201241064,3);
INSERT INTO "trace_marks" VALUES(871727099094910,4);
INSERT INTO "trace_marks" VALUES(1062970396484721,4);
INSERT INTO "trace_marks" VALUES(1410726808170698,4);
INSERT INTO "trace_marks" VALUES(2756683365481285,4);
INSERT INTO "trace_marks" VALUES(3302994871824365,4);
INSERT INTO "trace_marks" VALUES(3328426538368806,4);
INSERT INTO "trace_marks" VALUES(3422531805135191,4);
INSERT INTO "trace_marks" VALUES(3443464690271845,4);
INSERT INTO "trace_marks" VALUES(3703226161366927,4);
INSERT INTO "trace_marks" VALUES(3772101800029026,4);
INSERT INTO "trace_marks" VALUES(4210753473011571,4);
INSERT INTO "trace_marks" VALUES(4233071352617190,4);
INSERT INTO "trace_marks" VALUES(4417038614957292,4);
INSERT INTO "trace_marks" VALUES(4489024160839110,4);
INSERT INTO "trace_marks" VALUES(5799743809598941,4);
INSERT INTO "trace_marks" VALUES(6162421834034372,4);
INSERT INTO "trace_marks" VALUES(6261697258723921,4);
INSERT INTO "trace_marks" VALUES(6524245758363917,4);
INSERT INTO "trace_marks" VALUES(6880636731387423,4);
INSERT INTO "trace_marks" VALUES(8038228655622408,4);
INSERT INTO "trace_marks" VALUES(8195469218905061,4);
INSERT INTO "trace_marks" VALUES(8670188555972365,4);
INSERT INTO "trace_marks" VALUES(8760398026251299,4);
INSERT INTO "trace_marks" VALUES(8815860024603245,4);
INSERT INTO "trace_marks" VALUES(8981667127573600,4);
INSERT INTO "trace_marks" VALUES(9108839368304243,4);
INSERT INTO "trace_marks" VALUES(9144148585591062,4);
INSERT INTO "trace_marks" VALUES(9239441783336403,4);
INSERT INTO "trace_marks" VALUES(9313888776100669,4);
INSERT INTO "trace_marks" VALUES(10298929311871337,4);
INSERT INTO "trace_marks" VALUES(10766733036126835,4);
INSERT INTO "trace_marks" VALUES(11665616230866547,4);
INSERT INTO "trace_marks" VALUES(11989000830907765,4);
INSERT INTO "trace_marks" VALUES(12167248623045386,4);
INSERT INTO "trace_marks" VALUES(12371135582549249,4);
INSERT INTO "trace_marks" VALUES(12810564941626218,4);
INSERT INTO "trace_marks" VALUES(12849745600635242,4);
INSERT INTO "trace_marks" VALUES(13211692540234286,4);
INSERT INTO "trace_marks" VALUES(13329455819305101,4);
INSERT INTO "trace_marks" VALUES(13383674474991436,4);
INSERT INTO "trace_marks" VALUES(13734809948055853,4);
INSERT INTO "trace_marks" VALUES(13918420185412537,4);
INSERT INTO "trace_marks" VALUES(14095128033676116,4);
INSERT INTO "trace_marks" VALUES(14913301951675777,4);
INSERT INTO "trace_marks" VALUES(15132636153489587,4);
INSERT INTO "trace_marks" VALUES(15627999922377154,4);
INSERT INTO "trace_marks" VALUES(15697663151382234,4);
INSERT INTO "trace_marks" VALUES(16571776892194596,4);
INSERT INTO "trace_marks" VALUES(16915305316563817,4);
INSERT INTO "trace_marks" VALUES(16953404106577194,4);
INSERT INTO "trace_marks" VALUES(17133028496334520,4);
INSERT INTO "trace_marks" VALUES(17447817365390431,4);
INSERT INTO "trace_marks" VALUES(17593624985597982,4);
INSERT INTO "trace_marks" VALUES(17648428339507918,4);
INSERT INTO "trace_marks" VALUES(17882497898882564,4);
INSERT INTO "trace_marks" VALUES(18262789123510702,4);
INSERT INTO "trace_marks" VALUES(19730521390128678,4);
INSERT INTO "trace_marks" VALUES(19949388406250238,4);
INSERT INTO "trace_marks" VALUES(19975025510915609,4);
INSERT INTO "trace_marks" VALUES(20427505100814196,4);
INSERT INTO "trace_marks" VALUES(20484386233238882,4);
INSERT INTO "trace_marks" VALUES(20508292604609256,4);
INSERT INTO "trace_marks" VALUES(20736747181443471,4);
INSERT INTO "trace_marks" VALUES(20903256836910325,4);
INSERT INTO "trace_marks" VALUES(20928021540797211,4);
INSERT INTO "trace_marks" VALUES(21089131387185154,4);
INSERT INTO "trace_marks" VALUES(22296516476969191,4);
INSERT INTO "trace_marks" VALUES(22479295737614704,4);
INSERT INTO "trace_marks" VALUES(22517187685271360,4);
INSERT INTO "trace_marks" VALUES(22830294403700379,4);
INSERT INTO "trace_marks" VALUES(23140740884876563,4);
INSERT INTO "trace_marks" VALUES(23377135980931435,4);
INSERT INTO "trace_marks" VALUES(23512966297332954,4);
INSERT INTO "trace_marks" VALUES(24076676574495759,4);
INSERT INTO "trace_marks" VALUES(24222327481533696,4);
INSERT INTO "trace_marks" VALUES(24572488235907846,4);
INSERT INTO "trace_marks" VALUES(24647322690734912,4);
INSERT INTO "trace_marks" VALUES(24870963372036640,4);
INSERT INTO "trace_marks" VALUES(25316283151127954,4);
INSERT INTO "trace_marks" VALUES(25744983322540612,4);
INSERT INTO "trace_marks" VALUES(26085668955337128,4);
INSERT INTO "trace_marks" VALUES(26112027979814047,4);
INSERT INTO "trace_marks" VALUES(26171919992791991,4);
INSERT INTO "trace_marks" VALUES(26498474095051357,4);
INSERT INTO "trace_marks" VALUES(27049927904260831,4);
INSERT INTO "trace_marks" VALUES(27150933572461378,4);
INSERT INTO "trace_marks" VALUES(27320103282547106,4);
INSERT INTO "trace_marks" VALUES(27388107734149123,4);
INSERT INTO "trace_marks" VALUES(27654009491348729,4);
INSERT INTO "trace_marks" VALUES(27768184213758446,4);
INSERT INTO "trace_marks" VALUES(28466445610216818,4);
INSERT INTO "trace_marks" VALUES(28577704250880354,4);
INSERT INTO "trace_marks" VALUES(28877522138514882,4);
INSERT INTO "trace_marks" VALUES(29475942259075900,4);
INSERT INTO "trace_marks" VALUES(29546168703903666,4);
INSERT INTO "trace_marks" VALUES(29827257785982274,4);
INSERT INTO "trace_marks" VALUES(29835874194136191,4);
INSERT INTO "trace_marks" VALUES(30461335402300639,4);
INSERT INTO "trace_marks" VALUES(31133131214323803,4);
INSERT INTO "trace_marks" VALUES(31368125359675489,4);
INSERT INTO "trace_marks" VALUES(31654465891787084,4);
INSERT INTO "trace_marks" VALUES(31735515897344203,4);
INSERT INTO "trace_marks" VALUES(32423592676153086,4);
INSERT INTO "trace_marks" VALUES(32674429258355950,4);
INSERT INTO "trace_marks" VALUES(34567496797669058,4);
INSERT INTO "trace_marks" VALUES(34606730406747018,4);
INSERT INTO "trace_marks" VALUES(34885201115683054,4);
INSERT INTO "trace_marks" VALUES(35572787230263230,4);
INSERT INTO "trace_marks" VALUES(36381882695020458,4);
INSERT INTO "trace_marks" VALUES(36570176252688553,4);
INSERT INTO "trace_marks" VALUES(36903716482675676,4);
INSERT INTO "trace_marks" VALUES(37081429917298128,4);
INSERT INTO "trace_marks" VALUES(37495663618166567,4);
INSERT INTO "trace_marks" VALUES(37846761930660183,4);
INSERT INTO "trace_marks" VALUES(37858287027767644,4);
INSERT INTO "trace_marks" VALUES(38179352935946671,4);
INSERT INTO "trace_marks" VALUES(38336456723041922,4);
INSERT INTO "trace_marks" VALUES(38354224585008477,4);
INSERT INTO "trace_marks" VALUES(38721770779246109,4);
INSERT INTO "trace_marks" VALUES(38899129156336486,4);
INSERT INTO "trace_marks" VALUES(39466760176035970,4);
INSERT INTO "trace_marks" VALUES(39700604557626469,4);
INSERT INTO "trace_marks" VALUES(39723552556204931,4);
INSERT INTO "trace_marks" VALUES(40045222090040144,4);
INSERT INTO "trace_marks" VALUES(40677178491817647,4);
INSERT INTO "trace_marks" VALUES(41243102994084282,4);
INSERT INTO "trace_marks" VALUES(41610677201464749,4);
INSERT INTO "trace_marks" VALUES(41626065266129815,4);
CREATE TABLE uploads (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	"by" TEXT NOT NULL, 
	may_replace BOOLEAN NOT NULL, 
	folder TEXT NOT NULL, 
	name TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	CONSTRAINT pk_uploads PRIMARY KEY (id)
);
CREATE TABLE velocities (
	survey_id INTEGER NOT NULL, 
	interval TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	velocity_m_s DOUBLE, 
	sigma_m_s DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	cell TEXT NOT NULL, 
	resolved BOOLEAN NOT NULL, 
	CONSTRAINT pk_velocities PRIMARY KEY (survey_id, interval, position_m), 
	CONSTRAINT fk_velocities_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "velocities" VALUES(3,'H1',40.0,2.45800925031891574681e+03,4.66549930521630642479e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',45.0,2.45820983200313412453e+03,2.76029178781631969732e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',50.0,2.45808907970423160807e+03,1.93470831191262213621e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',55.0,2.45791068683664889246e+03,1.76251495372039528324e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',60.0,2.45767268731395961364e+03,1.64048925086762231728e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',65.0,2.45776702321090533584e+03,1.59463024268609174782e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',70.0,2.45779764799053918977e+03,1.5754649021452518554e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',75.0,2.45778480375329536392e+03,1.56236624015341813982e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',80.0,2.45789125433319031793e+03,1.59757708466305512473e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',85.0,2.457598103296487352e+03,1.56219288422477209365e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',90.0,2.45693008845507938528e+03,1.5743355561185431668e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',95.0,2.45612494483935688547e+03,1.5867845350792348924e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',100.0,2.45547556537484251747e+03,1.55176803518905828127e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',105.0,2.45491739522827538168e+03,1.58477695732206615986e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',110.0,2.45462549918648301173e+03,1.57329507074969026096e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',115.0,2.45481229257311588305e+03,1.6274272041789341614e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',120.0,2.45491963378556238241e+03,1.7443123844963473346e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',125.0,2.45497062964960969101e+03,1.84420195035081242451e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',130.0,2.455547640760396007e+03,2.52910948758798070912e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',135.0,2.45652027987737619704e+03,4.04943907387520098941e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',40.0,2.40348236761647422103e+03,7.15170336184494885838e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',45.0,2.40383613186863613012e+03,4.38530995579451072802e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',50.0,2.40486693750747281233e+03,3.15689690317424691561e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',55.0,2.40590806560676173826e+03,2.8732793012577545256e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',60.0,2.40608588357778262439e+03,2.6516875622030209314e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',65.0,2.40521710694869670981e+03,2.53060758974075419294e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',70.0,2.40348885779963757167e+03,2.47655047858675558813e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',75.0,2.40149091421194407292e+03,2.44758874372155545975e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',80.0,2.40038768631464427007e+03,2.49545514581507710261e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',85.0,2.40029773328552073507e+03,2.43897896742262680906e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',90.0,2.40044205792145749008e+03,2.4564165563816281689e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',95.0,2.39993183407901460664e+03,2.47470144682140045242e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',100.0,2.39865473044703821862e+03,24.1945462456986,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',105.0,2.39675291916844798831e+03,2.46616309847316514955e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',110.0,2.39503232686761703012e+03,2.45827352656101254528e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',115.0,2.39438487608394507343e+03,2.57336036392988880554e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',120.0,2.39508854883656931633e+03,2.79974779315736874716e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',125.0,2.39592333056449706429e+03,2.9826674239199604699e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',130.0,2.39669803921072525551e+03,4.00706882977345202334e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',135.0,2.397260603970412376e+03,6.20535625876862582126e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',40.0,2.35295947225242207414e+03,9.86064754470430102593e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',45.0,2.35266653821161935409e+03,6.89443235150095858889e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',50.0,2.35270421346913371964e+03,5.66867205894827534944e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',55.0,2.35242682166494523703e+03,5.40777197011833763449e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',60.0,2.35217878280094146257e+03,5.11933120748346368608e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',65.0,2.35207049938748650672e+03,4.85989386458670793436e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',70.0,2.35157641630512080155e+03,47.5546105855637,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',75.0,2.35037570561483471457e+03,4.72854142786979778642e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',80.0,2.34826496884860762303e+03,4.78624596717193071535e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',85.0,2.34621634865620171703e+03,47.5589035806536,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',90.0,2.34468494721694560209e+03,4.79186260335944709271e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',95.0,2.34433849794751085937e+03,4.82160450519850343215e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',100.0,2.34482029032458558497e+03,47.7255909334198,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',105.0,2.34539066557882506462e+03,4.80311959886494079787e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',110.0,2.34533978595636654067e+03,4.8240676856096918355e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',115.0,2.34451808401023481564e+03,5.03998778081362459619e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',120.0,2.34366346255905773441e+03,5.34125127845636527013e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',125.0,2.34312818415411265962e+03,5.50140765274001353191e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',130.0,2.3426700811898863322e+03,6.47456934845397142925e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',135.0,2.34224959119004233791e+03,8.71650767703972917388e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(3,'wall',45.0,2.48132897495384395361e+03,7.3483600422943948162e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',50.0,1.9729106797430586085e+03,5.24882432988679283871e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',55.0,1.75810259707496106783e+03,3.32638521539899841179e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',60.0,1.73006043895220591364e+03,2.95167460835249301004e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',65.0,1.79874386337482746961e+03,3.41914348106906174963e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',70.0,1.95948946798476572438e+03,4.03802345716954789621e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',75.0,1.91029022450834145268e+03,406.348071872014,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',80.0,1.76125764540225418389e+03,3.38480583776252501597e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',85.0,1.77903762771477863676e+03,3.27679246789195246949e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',90.0,1.82830392580767284015e+03,3.70475057501882417917e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',95.0,1919.24580150865,4.60593038067219538332e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',100.0,1.93911230526481676867e+03,4.57105335347129368992e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',105.0,1.77566843411710874531e+03,3.46856413955695074956e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',110.0,1.750167237137553684e+03,3.32392696825932830516e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',115.0,1.78332380784947872598e+03,3.91989220110113365073e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',120.0,1720.63564240545,3.7075974551187704264e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',125.0,1.79685322317946702245e+03,4.30902375132958525248e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',130.0,2.10623321811747609907e+03,6.55205022862602163517e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',135.0,2.45605566895273432241e+03,8.38427637484169849778e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(4,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(4,'H1',45.0,2.46359546628424413939e+03,2.78834891499567873998e+01,2.19087655211325227355e-01,1.42238656635541721451e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',50.0,2.46439972525389566727e+03,1.96765276444612240425e+01,2.5672973375006069574e-01,1.34507538466285325728e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',55.0,2.46304726128822721871e+03,1.79230819915007444365e+01,2.08981330326096781391e-01,1.24013949421909339121e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',60.0,2.46071360078751558836e+03,1.66470903751969565576e+01,1.23731426452855508557e-01,1.10226633610150698272e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',65.0,2.45876069260638587367e+03,16.1446722387811,4.04297635250294717934e-02,1.00985170040122612666e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',70.0,2.45646591129683247354e+03,1.59569511044067660066e+01,-5.41841471284443265687e-02,1.05191236192926251824e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',75.0,2.45388090304067463883e+03,1.58606495078053928433e+01,-0.158838182523513,1.16766887348931036605e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',80.0,2.45270799378329138569e+03,1.62259307512372572546e+01,-2.10882419666080789255e-01,1.22940192900217834526e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',85.0,2.45343978765639258196e+03,1.58690950690150582862e+01,-1.69202427138792632632e-01,1.19387089521325887031e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',90.0,2.45492005855047864312e+03,1.5953115837973497193e+01,-8.18106267673535114681e-02,1.08100080110873172922e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',95.0,2.45549187289066685483e+03,1.60450523553218218353e+01,-2.57752338707395445283e-02,9.7926473725425414174e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',100.0,2.45468356494716590529e+03,1.56990012178308830921e+01,-3.22544617769593422451e-02,0.0982108960467129,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',105.0,2.45305355809564889558e+03,1.60171700108663159767e+01,-7.59226007461255569808e-02,0.0979253588081225,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',110.0,2.45172714073587167142e+03,1.58918157291807293773e+01,-1.18077419613371592532e-01,9.64781888777263146872e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',115.0,2.45183580280774731361e+03,1.6423325477322496368e+01,-1.2125121641168856712e-01,0.0956702698801502,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',120.0,2.45317788211178185522e+03,1.7567831400576611855e+01,-7.09494376031627460577e-02,0.0892237125385057,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',125.0,2454.12106726285,1.857037400414838757e+01,-3.46058065420207228157e-02,9.09562373480502089906e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',130.0,2.4540011608491577135e+03,2.54065817860633949001e+01,-6.2979022909903648042e-02,1.05099316448855603645e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',135.0,2.45425164249431418286e+03,4.05606044277719917073e+01,-9.23516651437972235783e-02,1.17942986367372978917e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(4,'H2',45.0,2.40186914129886099544e+03,4.3905966506735651933e+01,-8.18271488516986167383e-02,1.16074868157777413846e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',50.0,2.40265022157543944565e+03,3.16345433936407509638e+01,-9.21762405004744600489e-02,1.01693609069872500927e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',55.0,2.40207872144887915047e+03,2.88002699126321459743e+01,-1.59164193038974222105e-01,1.06034682171131364181e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',60.0,2.4003328593157725664e+03,2.70794219049961171208e+01,-2.39103030414511419365e-01,2.40585080790179761667e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',65.0,2.37961459459097204676e+03,2.57831864600620193068e+01,-1.06445743645173784841e+00,2.56078152596216523928e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',70.0,2.37670018328596552238e+03,2.47241509930270737522e+01,-1.11457452472638607332e+00,1.41395342777033167225e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',75.0,2.37555863423657865501e+03,2.44255241919385284181e+01,-1.0798408531091596707e+00,1.34321731107602537758e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',80.0,2.37549315359789807184e+03,2.48802762329370068532e+01,-1.03710466682851443209e+00,1.26004908387814196224e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',85.0,2.37635686069248413328e+03,2.43145826640983813153e+01,-9.9741262348593817677e-01,1.18894976305762428703e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',90.0,2.37726785527362289933e+03,2.44893579503700458137e+01,-9.6541395662352869067e-01,1.17274071528921872142e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',95.0,2.37743540136950787201e+03,2.46836055668954799111e+01,-9.37377986743526125934e-01,1.19994212393542742933e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',100.0,2.37833586417158858233e+03,2.46821992358529129774e+01,-8.47094249019442191439e-01,2.4205458556929324021e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',105.0,2.39584270292896462707e+03,2.52590597091066975114e+01,-3.79770577185412072651e-02,2.29613330105541357806e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',110.0,2.39581796270224549522e+03,2.4651626014201063696e+01,3.28027236131678279207e-02,7.22613927919660559151e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',115.0,2395.19183282513,2.58219162325818345497e+01,0.0337020480393635,0.084634093081714,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',120.0,2.39593567556847438036e+03,2.8112601121150671446e+01,3.53693282996392355244e-02,1.0145833157758840648e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',125.0,2.39663748117257091509e+03,2.99579918031553518167e+01,2.98069057120375902059e-02,1.12925794666581869041e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',130.0,2397.33077611505,4.01884453564556878282e+01,2.6400359743816714797e-02,1.22381527540143919541e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',135.0,2.39843107176741295906e+03,6.21618835063239103541e+01,4.88252213823647807089e-02,1.29878479125705659225e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(4,'H3',45.0,2.3522935168497374433e+03,6.90110330477891693607e+01,-1.58552585257321076994e-02,1.3910309595239989111e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',50.0,2.35201404932156219731e+03,5.6731652600138239963e+01,-2.93349305713896946201e-02,1.12304056393847898065e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',55.0,2.35090245966834572761e+03,5.41049534222222590091e+01,-6.47995500884790409656e-02,1.10319473443884666363e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',60.0,2349.79309535154,5.12070072037105816775e+01,-1.01424579919073831746e-01,1.10174426034762393267e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',65.0,2.34943964039961883816e+03,48.6104980019834,-1.11852896779784938274e-01,1.07593653920133980328e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',70.0,2.34944374749230746593e+03,4.7584673034600449169e+01,-9.06910274327432652796e-02,1.12188642517009648513e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',75.0,2.34903548745701709773e+03,4.73387109477274492519e+01,-5.70214436192539864123e-02,1.17233026310090845956e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',80.0,2.3473133330854416272e+03,4.79174836398271253301e+01,-4.05250589601391375538e-02,1.13682023611966345755e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',85.0,2.3448520437914658033e+03,47.6046949424407,-5.81491500354358592517e-02,1.12665174085242458801e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',90.0,2.34242338540242417367e+03,4.79523478337045858674e+01,-9.6454827212755223087e-02,1.18043167784462915692e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',95.0,2.34159134522085423659e+03,4.82425249196484244845e+01,-1.17182426047346410769e-01,1.20645503790854424774e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',100.0,2.34255762565774466573e+03,4.77552015000348291113e+01,-9.64962933908908304658e-02,1.1460097418025250171e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',105.0,2.34418787881690559508e+03,4.80722158716540590725e+01,-5.12830028520094849397e-02,1.07083266487463066307e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',110.0,2.34516406621552778231e+03,4.83022964972367105937e+01,-7.49229352142721793939e-03,1.069998954850027717e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',115.0,2.34513275855562824284e+03,5.04779250159042405235e+01,2.62175220394178509764e-02,1.09086939988866940542e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',120.0,2.34477705690137281637e+03,5.34948039129298606991e+01,0.0475151129889273,1.05259756636436788146e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',125.0,2.34437886663265226158e+03,5.50966303202859108978e+01,5.33766136653346379148e-02,1.0329709797171109098e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',130.0,2.34372131635897267194e+03,6.48241990167190635947e+01,4.48733766451825388799e-02,1.08064072153802231968e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',135.0,2.34295896896194699374e+03,8.72302165585823416869e+01,3.02861733682435740888e-02,1.10981730233447012379e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(4,'wall',45.0,2.4804332107898185314e+03,7.34589140434063892805e+02,-3.61001774882407922007e-02,2.09611965948402811932e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',50.0,1.97241998117584421378e+03,524.764419731506,-2.48718085543719880092e-02,1.83840258227449038219e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',55.0,1.75778744387060328335e+03,3.32591545129203268525e+02,-1.79257572841429180243e-02,1.65003953915389189877e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',60.0,1.73015578237035492744e+03,2.95195664306031176245e+02,5.51098770900093626323e-03,1.53443604819355788881e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',65.0,1.79942089525831079295e+03,3.42053493087651474982e+02,3.76391490344296641978e-02,1.48653501705172774727e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',70.0,1.9603197289736090169e+03,4.03984213208731659941e+02,4.23712912168472399798e-02,1.50551086466552380693e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',75.0,1.9107167767682772138e+03,4.06449726898823428212e+02,2.23291861342955755276e-02,1.55970893764305146289e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',80.0,1.76058622431181220234e+03,3.3836341113732652274e+02,-3.81216849331900142772e-02,1.60863104315806360045e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',85.0,1.77781215850318790217e+03,3.2746603228309311361e+02,-6.88838275537118072122e-02,1.60851334022284270242e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',90.0,1.82729581650629984319e+03,3.70281538048643028555e+02,-5.51390437411924949628e-02,1.54373969600482413566e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',95.0,1.91923442682175777922e+03,460.59868494211,-5.92664414489352253667e-04,1.44736761180940698423e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',100.0,1.94016124745212459852e+03,4.57360325688373848141e+02,5.4093936924637375796e-02,1.37076349916710193976e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',105.0,1.77642529104010259283e+03,3.47012507070847505026e+02,4.26237752753744203459e-02,1.34755114342895304657e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',110.0,1.7509036855911756448e+03,3.32542210937476227176e+02,4.20787475616579698112e-02,1.44730964159793057399e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',115.0,1.78432755660812267708e+03,3.92220564685089811973e+02,5.62852777620026500926e-02,1.62550928988006437858e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',120.0,1.72251986483782184222e+03,3.71180089309882816901e+02,1.09507346351245260507e-01,1.89586588318499615901e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',125.0,1.79931256477131182695e+03,4.31510975611356116131e+02,1.3686936473826794014e-01,2.24329143541609710155e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',130.0,2.10879872294059214263e+03,6.56026670682373719495e+02,1.21805353796911042252e-01,2.64042011009928412335e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',135.0,2.45903740457356070696e+03,8.39479274614940891314e+02,1.21403421694332713798e-01,3.06521685447513680955e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(5,'H1',45.0,2.4607425133472120252e+03,2.78517973494201811482e+01,1.03029501839313475386e-01,1.42267971567437145896e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',50.0,2.46431486297452647694e+03,1.97286078744846093968e+01,2.53277365808246557321e-01,1.46736677074795179853e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',55.0,2.4632697168856307144e+03,1.79951256294961403625e+01,2.18031927591266772026e-01,1.39890958884467869749e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',60.0,2.45990829083363314556e+03,1.67042216027605547878e+01,9.09642496827789415192e-02,1.24887033432538485655e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',65.0,2.45767135449825309487e+03,1.62245880355601848066e+01,-3.89250534117424606961e-03,1.21875333096345433991e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',70.0,2.45628623380524823013e+03,1.60568692288265850724e+01,-6.14946550431705318828e-02,1.28142596216557519417e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',75.0,2.45510850620083601828e+03,1.59516698951745343752e+01,-1.08890637958714009414e-01,1.3425650617645892848e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',80.0,2.4544828395442564214e+03,1.62788993442601181982e+01,-1.38672318513888281898e-01,1.31739123565548510441e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',85.0,2.45428094265443314729e+03,1.58910502203358188215e+01,-1.34975716233054487958e-01,1.23010619309411109445e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',90.0,2.4545798144773052626e+03,1.59760244644340900777e+01,-9.56589684345532376141e-02,1.14065603636645557239e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',95.0,2.45507120071046074376e+03,1.60826557714317672775e+01,-4.29027086390698642048e-02,1.08329010686455562417e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',100.0,2.45522382895541295519e+03,1.57223204980878712429e+01,-1.02520433507558017538e-02,1.03367935867356292023e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',105.0,2.45467372447389061557e+03,1.60140975802832485896e+01,-0.00992582295674671,9.42138357205938165028e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',110.0,2453.95172928173,1.58878578258252680655e+01,-2.74489898754892713839e-02,9.14067160905782521984e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',115.0,2.45404922638696189091e+03,1.64451299030618898196e+01,-3.10845024062533781261e-02,9.77246831722504705197e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',120.0,2.45477340319659606397e+03,1.76160058505993504245e+01,-5.95663446386618389283e-03,1.00584925482844783628e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',125.0,2.45494722279335655912e+03,1.86033489864580729999e+01,-9.53447506479854212102e-04,9.96352561375836859314e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',130.0,2.45437986182790064053e+03,2.54165085203518223986e+01,-4.75567613965721669444e-02,0.107496728032184,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',135.0,2.45438002155298181598e+03,4.05609814269489703502e+01,-8.71256118635144183315e-02,1.16950674564048007209e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(5,'H2',45.0,2.40380443669819169379e+03,4.39458185197220601008e+01,-1.31852458761239077489e-03,1.19061826792678807085e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',50.0,2.4052070229736623333e+03,3.17213853313820060009e+01,1.41415502406871951279e-02,1.27248709619657951463e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',55.0,2.40064700198376658598e+03,3.31876750084396903166e+01,-2.1867267906882092987e-01,6.94827411138933870304e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',60.0,2.34009979885383290827e+03,3.09367935399368505495e+01,-2.74246589343810631689e+00,0.710173453436829,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',65.0,2.33306673838433061983e+03,2.57442576232804043456e+01,-2.99974452850526596137e+00,3.22621389764323529547e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',70.0,2.33056464006919077298e+03,2.52359085058494763136e+01,-3.03409843127826484021e+00,3.22747941923382575257e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',75.0,2.32808741242062160387e+03,2.49730458427499932847e+01,-3.05658044995810174171e+00,3.24280825176445686164e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',80.0,2.32727994351852430555e+03,2.53909639850086925609e+01,-3.04566396557230945063e+00,3.20879617052337084981e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',85.0,2.32867143948259626992e+03,2.48059441093008814505e+01,-2.98405871945237599618e+00,3.10218395636032706619e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',90.0,2.33132793292652377211e+03,2.49036783797126126671e+01,-2.87922488138621091025e+00,0.297624682791104,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',95.0,2.33382504147888812434e+03,2.50729005322499425294e+01,-2.75452792706070148653e+00,2.93186613216354530209e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',100.0,2.3398267337011789096e+03,2.90194532439326700066e+01,-2.45254125152457591596e+00,7.03949145706064260963e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',105.0,2.39480599741166543035e+03,2.97168996652216890188e+01,-8.123164224445034165e-02,6.93013014558497508765e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',110.0,2.39840030063189033168e+03,2.47620476618723621702e+01,1.40623311280241303222e-01,1.11624778038364375065e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',115.0,2.39656224793101409881e+03,2.58466274444590524703e+01,9.09365853759558362412e-02,8.98162277779315232351e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',120.0,2.39482258201216654928e+03,2.80908134836893736974e+01,-1.1104676047646311332e-02,9.71049591743342321858e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',125.0,2393.86741863891,2.99159959928299770117e+01,-0.0858087526992346,1.09336695103195782885e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',130.0,2.39486932576037679599e+03,4.01438162070861963553e+01,-7.63013704868087394572e-02,1.20316375128188615684e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',135.0,2.39735190028618853821e+03,6.21347149920582069154e+01,3.80836007669582699008e-03,1.30485567713333888706e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(5,'H3',45.0,2.35306360948816836752e+03,69.0382777283656,1.68774992163056580807e-02,1.43257663206007218592e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',50.0,2.35351216046780973558e+03,5.6780965406665174556e+01,3.43412059216952059159e-02,1.23820539611480720521e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',55.0,2.35350054215899581332e+03,5.41852200860757093892e+01,0.0456430986146783,1.27301847611383134317e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',60.0,2.35343049132975374953e+03,5.13163072873541494791e+01,5.32148550086652960544e-02,1.33212612647449046843e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',65.0,2.35337441835557319787e+03,4.87354834993072501009e+01,5.54370699528794474986e-02,1.38884654206462898606e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',70.0,2.35263713605163638929e+03,4.76869195743420775084e+01,4.51067521838099949604e-02,1.38193550914735341361e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',75.0,2.35098274178685869625e+03,4.74037131922007475264e+01,2.58271973529122789159e-02,1.3485612049604561724e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',80.0,2.34850176565467472764e+03,4.79722463877290934437e+01,1.00839048918333062943e-02,1.35063437404034369926e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',85.0,2.34636429159905446784e+03,4.76663141440277087195e+01,6.30559679364317560157e-03,1.34396925227595942509e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',90.0,2.34504073956603951945e+03,4.80203419511009599318e+01,1.51744203209958072875e-02,1.2838607438405080785e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',95.0,2.34516655269608781972e+03,4.83171116106470748246e+01,3.53214669853274543243e-02,1.21503498486721192572e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',100.0,2.34632548779624357845e+03,47.8317567368964,6.41924448482766862866e-02,1.14591029643934957937e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',105.0,2.34758746782289472328e+03,4.81457648347552122922e+01,9.36646621950920632571e-02,1.10322966644255213153e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',110.0,2.34798104805293769464e+03,4.83645806625880609903e+01,1.12617460053621165627e-01,1.10572622801984862817e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',115.0,2.34720786247859223303e+03,5.0524339372166473085e+01,1.14726283695643083149e-01,1.10645780924789716159e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',120.0,2.34601337394178153768e+03,5.35229555494311668448e+01,1.00266587770159176784e-01,1.05265040896125289249e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',125.0,2.34481042517284868158e+03,5.51000341783719349564e+01,7.17946645050204779181e-02,0.0965484171216025,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',130.0,2.34344248986084448911e+03,64.8062385908184,3.29712953249350348983e-02,9.62002945802164499689e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',135.0,2342.06912446608,87.1940071848695,-7.70484600108867212497e-03,1.06435935867514527841e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(5,'wall',45.0,2.47993966763493290262e+03,7.3444441710642138334e+02,-5.59904524121690450044e-02,2.17619129066214278545e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',50.0,1.97148816178990477967e+03,5.24517168853614634826e+02,-7.21025015353982112742e-02,1.88536051095722773096e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',55.0,1.75685734069258705863e+03,3.32415960633160466396e+02,-7.08295627596333687847e-02,1.67508897580842530672e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',60.0,1.72983157300387688335e+03,2.95140787980149355007e+02,-1.32287834098798740001e-02,1.56214919702476556784e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',65.0,1.79899842232151422651e+03,341.973089496691,1.4152039757853174251e-02,1.4793900235475804239e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',70.0,1958.96007247944,4.03702695832507288268e+02,-2.70170120317159145884e-02,1.40932622920693445545e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',75.0,1.90854907407819382562e+03,4.05985896141964644825e+02,-9.11458587710578527207e-02,1.35023453555877581688e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',80.0,1.75886449731791867636e+03,3.38028425312763545216e+02,-1.35877229012049127732e-01,1.30042460648182922611e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',85.0,1.77705246693200206208e+03,3.27321242814982838343e+02,-1.115862167191283838e-01,1.25714881526606536699e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',90.0,1.82746723410634513131e+03,3.70312284842349413336e+02,-4.57632721517109430919e-02,1.22463340969373557509e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',95.0,1.9190594838482161322e+03,4.60554199383674529129e+02,-9.7078581746679049047e-03,1.21207258694677064148e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',100.0,1.93913212847923773548e+03,4.5711621096626703321e+02,1.02228294704964639549e-03,1.2280458611395923818e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',105.0,1.77526814701841044548e+03,3.46785653021689427083e+02,-2.25428965795249069969e-02,1.27847370357204337398e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',110.0,1.74953206627879421825e+03,3.32280755537442587413e+02,-3.62920094309604479576e-02,1.37313296066897655434e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',115.0,1.78290875540368551812e+03,3.91907464278397242194e+02,-2.32740932390562704767e-02,1.52823049483293726957e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',120.0,1.72175233484707609931e+03,3.71012786218142821327e+02,6.48999947522321818382e-02,1.76415447356798288369e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',125.0,1.79938825522917909436e+03,431.526612795476,1.41081754314154039775e-01,2.08818720603730384466e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',130.0,2.1095406882068004962e+03,6.56254885207280608478e+02,1.57032472039375647909e-01,2.49126704282369826337e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',135.0,2.46013392386228770198e+03,8.39851035948019102733e+02,1.66048960579634474754e-01,2.94739178698627035668e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(6,'H1',45.0,2468.68579319683,2.81519026717248550539e+01,4.26162203783864157458e-01,1.99708073764238158709e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',50.0,2.46979280679937528478e+03,2.00921842621538822011e+01,4.76131121194023343434e-01,2.06692421690644362319e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',55.0,2.46686230898094117957e+03,1.82415020375402754382e+01,3.64196396241434072749e-01,1.81217856597983228983e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',60.0,2.46202290339810406292e+03,1.68847908476607422301e+01,1.77005510400118915015e-01,1.57703504390564047676e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',65.0,2459.04636673081,1.6442005861211086426e+01,5.20530834624555183154e-02,1.61678813791821363032e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',70.0,2.45830543192153299974e+03,1.63070447646965064336e+01,2.06601194939315391252e-02,1.70730460639587466875e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',75.0,2.45850862118280610955e+03,1.61922429351339545178e+01,2.94499920581170471223e-02,1.72361909612112146339e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',80.0,2.45865269195505652534e+03,1.64864711449470959792e+01,3.0979304740341717661e-02,1.64864868132131803246e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',85.0,2458.00632240603,1.60871668313267406351e+01,1.6610490909596542508e-02,1.55855410609809369448e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',90.0,2.45708614984045516397e+03,1.6203070007177995393e+01,6.35188547322140806272e-03,1.55810364411443635912e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',95.0,2.45674174048682334619e+03,1.63295173453376278875e+01,2.51125517357175809252e-02,1.56304304358304307909e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',100.0,2.45733409393813872156e+03,1.5927911784396220796e+01,7.56891491613176370378e-02,1.44188964702206962043e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',105.0,2.45807196861030888604e+03,1.61848047992439418867e+01,1.28500184493596236734e-01,1.29777995594260342482e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',110.0,2.45816259666827818374e+03,1.60445192736011534861e+01,1.44099272290931779139e-01,1.23481294154103984905e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',115.0,2.45753140734097860341e+03,1.65525840784448305953e+01,1.1076670815479694454e-01,1.19107910569564032221e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',120.0,2.45611714341070137379e+03,1.76574222138293812633e+01,4.87799929846266522304e-02,1.09492410304302401069e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',125.0,2.45442800935127479543e+03,1.86158962652942285842e+01,-2.21029242379211510183e-02,1.04597896081525837397e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',130.0,2.4533937870390745957e+03,2.54281051952576966348e+01,-8.77137826841067891336e-02,1.15692795048193547424e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',135.0,2.45337331544996413868e+03,4.05639205125670798679e+01,-1.28106592613563829985e-01,1.27661237262356702659e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(6,'H2',45.0,2.41018500154687581008e+03,4.41994313686824185066e+01,2.64114079744048879661e-01,1.87540908110655685225e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',50.0,2.40912899039430431001e+03,3.22403439854367945827e+01,1.77226141719466490087e-01,2.60693010786095802355e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',55.0,2.39625904838978158288e+03,5.03287532677566247247e+01,-4.01055109084014205222e-01,1.72079349230066269704e+00,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',60.0,2.25669964478976180547e+03,4.63729438141738654639e+01,-6.2086827327164080259e+00,1.62669094034675554283e+00,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',65.0,2.23686523697457096196e+03,2.90072272365206238484e+01,-6.99944589150622853424e+00,7.05000545714837167921e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',70.0,2232.36451675447,2.86106892865169903927e+01,-7.11983084464262727664e+00,7.07878048653526215083e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',75.0,2.23015864450041226513e+03,2.84026778292329495911e+01,-7.13441257252288529855e+00,7.09207606123239631124e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',80.0,2.22852690157116285264e+03,2.87924442815969783282e+01,-7.15970948040241,7.12195204164955630865e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',85.0,2.22740518272263579992e+03,2.83964576760967979396e+01,-7.20296270605689237243e+00,7.14474677940728719605e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',90.0,2.22831435904506588475e+03,2.84485407717167859686e+01,-7.17066668234587201169e+00,7.08636515735317717989e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',95.0,2.23387039131647816242e+03,2.83597979046586772255e+01,-6.91942331046512215664e+00,6.89325793911755302367e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',100.0,2.25471026926709600959e+03,4.51777155882030427829e+01,-6.00104964473628932353e+00,1.62740684366469801069e+00,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',105.0,2.38826522539885081636e+03,4.79652401278774718216e+01,-3.5413303147419084027e-01,1.71865219788601630845e+00,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',110.0,2.40006568854143779393e+03,2.53163704305496040092e+01,2.1015840234623883731e-01,2.43693043659286540103e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',115.0,2.39948827885081846043e+03,2.60324094666406793399e+01,2.13140452808913138937e-01,1.48496115539144657446e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',120.0,2.39707594851050271255e+03,2.8156016772004623049e+01,0.0829781293430143,1.1511100983853962687e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',125.0,2.39526777190389202586e+03,2.99305378243347490752e+01,-2.73614206365513368268e-02,1.07981477396670785817e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',130.0,2.39586797220802782243e+03,4.01561477540404752071e+01,-0.0346337748484582,1.1777834449728050159e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',135.0,2.39818806136105104089e+03,6.2157780198309168897e+01,3.86882172552560632539e-02,1.3168070043816557102e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1);
INSERT INTO "velocities" VALUES(6,'H3',45.0,2.3518413027153151234e+03,6.90850958108965329529e+01,-3.50766027782056788453e-02,2.02801408910385810857e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',50.0,2.35256994898849507071e+03,5.68840186330666810468e+01,-5.7068151563699487383e-03,2.02839574183420273678e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',55.0,2.3526221566673102643e+03,5.43128845895827794265e+01,0.00830355276373318,2.12563406534992366259e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',60.0,2.35234471478964860587e+03,5.14620151173005737623e+01,7.05439526622608781281e-03,2.21781896103656506191e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',65.0,2351.81312031188,4.89003748974065786123e+01,-1.09426599106399180527e-02,2.32505861928278489969e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',70.0,2.35034487313167664984e+03,4.78617878921792652127e+01,-5.23709612371137112063e-02,2.39341754658058236682e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',75.0,2.34755666246578721255e+03,4.75647473380436665042e+01,-1.19940107545912777453e-01,2.40133103312366869008e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',80.0,2.34323781316828444682e+03,4.81039036536721553716e+01,-2.14079575644654518384e-01,2.44512697365330461396e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',85.0,2.33843569169085367318e+03,4.77913802481767646668e+01,-3.31625724533213261935e-01,2.59760959703773663953e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',90.0,2.3339989615848385255e+03,4.81890920300643372815e+01,-4.55753581938211915769e-01,2.92005810530129861213e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',95.0,2.33124186658642292978e+03,4.85931554395630698178e+01,-5.58649332106009310905e-01,3.36982093936440407766e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',100.0,2.33023067438287944243e+03,48.2808492080531,-6.22206145260140175423e-01,0.38516002397501,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',105.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',110.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',115.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',120.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',125.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',130.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',135.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(6,'wall',45.0,2.48390257029220674661e+03,7.35623123108534628057e+02,1.03718425260823643441e-01,2.44210484240580422143e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',50.0,1.97469345404235241403e+03,5.25374858154303296924e+02,9.03626462970930077744e-02,2.21211417232425155976e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',55.0,1.7591698769772813193e+03,3.32859540990783045791e+02,0.0607063492253479,2.02750080403835630793e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',60.0,1.73069108093233830917e+03,2.95293260412110157644e+02,3.64520201683982136842e-02,1.89526536699954090137e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',65.0,1.79918706134431226925e+03,3.4201394922184806546e+02,2.46393040448378286555e-02,1.80176820458027242555e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',70.0,1.95949639509209509917e+03,4.03817917419607965703e+02,3.53515925577418954617e-04,1.72484551110321959743e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',75.0,1.90958724766102955075e+03,4.06210690431645730317e+02,-3.67994788589176557991e-02,1.64483169169222814831e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',80.0,1.75967804469406337375e+03,3.3818807793534864459e+02,-8.96859532342864085308e-02,1.55316587936832783967e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',85.0,1.77756891041126368693e+03,3.27418988727643920809e+02,-8.25568431288115078814e-02,1.4572290884571775793e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',90.0,1.82838923560473904216e+03,3.70501472258944090747e+02,4.6660621279670522199e-03,1.42249431337620080295e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',95.0,1.92047113965334096969e+03,4.6089528068738331969e+02,6.38447740111125483508e-02,1.43056669164744354461e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',100.0,1.94081007921663513116e+03,4.57514450390854619842e+02,8.75541837988880189413e-02,1.4716758788381598122e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',105.0,1.77656314378857564401e+03,3.4704227058704520915e+02,5.03872037299402109056e-02,1.5621265096515815629e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',110.0,1.75050577918129465619e+03,3.3247063452569045694e+02,1.93434111070756031836e-02,1.72084009514099106619e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',115.0,1.78343511820003959656e+03,3.92029177466755072599e+02,6.24173524017557213028e-03,1.95421073859129240668e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',120.0,1.72091933920619476333e+03,3.7084105908243634531e+02,1.64879067800827172618e-02,2.24857548259615486196e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',125.0,1.79754339892305233664e+03,4.3109279423706061609e+02,3.84102460168733728096e-02,2.57902043079417941928e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',130.0,2.10705510985085493302e+03,6.5548985322081932737e+02,3.90218768894667888957e-02,2.9353410522762496404e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',135.0,2.45704395576363913283e+03,8.38804634355513940163e+02,4.02387789250058247603e-02,3.3195582002136880817e-01,'measured',1);
CREATE TABLE zones (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	survey_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	standing BOOLEAN NOT NULL, 
	near_m DOUBLE, 
	far_m DOUBLE, 
	distance_sigma_m DOUBLE, 
	distance_from TEXT NOT NULL, 
	corroborated BOOLEAN, 
	electrical_date DATETIME, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, next_level_earliest DATETIME, next_level_latest DATETIME, one_step BOOLEAN, open_ends TEXT, side TEXT, total_change_pct DOUBLE, 
	CONSTRAINT pk_zones PRIMARY KEY (id), 
	CONSTRAINT fk_zones_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT fk_zones_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "zones" VALUES(1,1,5,1,'watch','2025-03-15 00:00:00.000000',0,1.99737129735478404768e+01,3.79784595106314881718e+01,1.66830448818147819567e-01,'boreholes',1,'2025-04-20 00:00:00.000000',75.0,-3.05658044995810174171e+00,3.24280825176445686164e-01,-1.83843018879924606778e+01,3.76746639056200605111e+00,'warning','2025-04-22 14:39:39.639915','H2',60.0,100.0,'2025-03-23 11:32:46.220094','2025-06-29 14:53:34.492237',0,NULL,'roof',-3.05658044995810174171e+00);
INSERT INTO "zones" VALUES(2,1,6,1,'warning','2025-03-15 00:00:00.000000',1,1.97830087790956099524e+01,3.81280349257095139145e+01,2.85467604733215772616e-02,'boreholes',1,'2025-04-20 00:00:00.000000',85.0,-7.20296270605689237243e+00,7.14474677940728719605e-01,-2.89393090025105763629e+01,6.54368783354795713336e+00,'critical','2025-05-20 07:14:59.921172','H2',60.0,100.0,'2025-04-22 20:24:05.120432','2025-06-01 10:48:57.152656',0,NULL,'roof',-7.20296270605689237243e+00);
CREATE INDEX ix_alerts_line_id ON alerts (line_id);
CREATE INDEX ix_alerts_state ON alerts (state);
CREATE INDEX ix_declines_line_id ON declines (line_id);
CREATE INDEX ix_deliveries_line_id ON deliveries (line_id);
CREATE INDEX ix_deliveries_sha256 ON deliveries (sha256);
CREATE INDEX ix_deliveries_status ON deliveries (status);
CREATE INDEX ix_losses_line_id ON losses (line_id);
CREATE INDEX ix_surveys_status ON surveys (status);
CREATE INDEX ix_alert_events_alert_id ON alert_events (alert_id);
CREATE INDEX ix_survey_deliveries_delivery_id ON survey_deliveries (delivery_id);
CREATE INDEX ix_zones_line_id_standing ON zones (line_id, standing);
CREATE INDEX ix_zones_survey_id ON zones (survey_id);
CREATE INDEX ix_record_changes_line_id ON record_changes (line_id);
CREATE INDEX ix_retirements_line_id ON retirements (line_id);
CREATE INDEX ix_events_line_id ON events (line_id);
CREATE INDEX ix_rises_line_id ON rises (line_id);
CREATE INDEX ix_uploads_sha256 ON uploads (sha256);
CREATE INDEX ix_outbox_state ON outbox (state);
CREATE INDEX ix_outbox_copy_of ON outbox (copy_of);
CREATE INDEX ix_outbox_alert_id ON outbox (alert_id);
CREATE INDEX ix_decisions_survey_id ON decisions (survey_id);
COMMIT;