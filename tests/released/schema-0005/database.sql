BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0005');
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
INSERT INTO "alert_events" VALUES(1,1,'2027-01-02 15:33:11.242047','opened','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.7 % slower than on 15 Jan 2025.',NULL,'');
INSERT INTO "alert_events" VALUES(2,2,'2027-01-02 15:33:11.242047','opened','warning','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.',NULL,'');
INSERT INTO "alert_events" VALUES(3,3,'2027-01-02 15:33:11.242047','opened','warning','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. An electrical table needs the column position_m, and one such as sp_mv or rho_100. A borehole table needs the column well. Export an instrument''s readings as Res2DInv.',NULL,'');
INSERT INTO "alert_events" VALUES(4,4,'2027-01-02 15:33:12.237586','opened','warning','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'');
INSERT INTO "alert_events" VALUES(5,1,'2027-01-02 15:33:18.011024','acknowledged','warning','drift-7, 60-100 m, interval H2: 7.1 ± 0.7 % slower than on 15 Jan 2025.','engineer','кровля осмотрена');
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
	ended_at DATETIME, reopened_at DATETIME, acknowledged_by TEXT, shown_level TEXT, total_change_pct DOUBLE, merged_into INTEGER, across JSON, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "alerts" VALUES(1,1,'drift-7','velocity_drop','warning','acknowledged','drift-7, 60-100 m, interval H2: 7.1 ± 0.7 % slower than on 15 Jan 2025.','["The drop is largest at 90 m along the line. There the interval lies 20-38 m (\u00b1 0.2 m) from the working, by the boreholes.", "Measured on 15 Apr 2025; first seen on 15 Mar 2025.", "More than one survey shows it, and the drop is 11 times its standard error.", "It is falling by 37.2 \u00b1 7.2 % a year. At this rate it may be at the critical level by now: shoot the line.", "Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too."]','[]',NULL,NULL,'H2',60.0,100.0,-7.14595445730997802513e+00,6.79392484682074360158e-01,'2025-03-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 90.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.016, 0.031], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',-7.14595445730997802513e+00,40.0,'2027-01-02 15:33:11.242047','2027-01-02 15:33:11.242047','engineer',NULL,NULL,NULL,NULL,'warning',-7.14595445730997802513e+00,NULL,NULL);
INSERT INTO "alerts" VALUES(2,1,'drift-7','signal_lost','warning','open','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.','[]','[]',NULL,NULL,'H3',105.0,135.0,NULL,NULL,'2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 120.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.031, 0.047], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',NULL,30.0,'2027-01-02 15:33:11.242047','2027-01-02 15:33:11.242047',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,1,'drift-7','delivery_refused','warning','open','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. An electrical table needs the column position_m, and one such as sp_mv or rho_100. A borehole table needs the column well. Export an instrument''s readings as Res2DInv.','[]','["9 2027-01-02T15:33:01.125711+00:00"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-02 15:33:11.242047','2027-01-02 15:33:11.242047',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(4,NULL,'','site_fault','warning','open','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','[]','["recipients", "0b97c6fec423bd85", "not for 0b97c6fec423bd85"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-02 15:33:12.237586','2027-01-02 15:33:12.237586',NULL,NULL,NULL,NULL,NULL,'warning',NULL,NULL,NULL);
CREATE TABLE cells (
	survey_id INTEGER NOT NULL, 
	wave TEXT NOT NULL, 
	interval TEXT NOT NULL, 
	cell TEXT NOT NULL, 
	across_m DOUBLE NOT NULL, 
	position_m DOUBLE NOT NULL, 
	x_m DOUBLE NOT NULL, 
	y_m DOUBLE NOT NULL, 
	z_m DOUBLE NOT NULL, 
	velocity_m_s DOUBLE, 
	sigma_m_s DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	smear_azimuth_deg DOUBLE, 
	smear_plunge_deg DOUBLE, 
	smear_ratio DOUBLE, 
	CONSTRAINT pk_cells PRIMARY KEY (survey_id, wave, across_m, position_m), 
	CONSTRAINT fk_cells_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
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
INSERT INTO "decisions" VALUES(1,1,'6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','exclude','engineer','a cable was cut','2027-01-02 15:33:13.872129',NULL);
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
	taken_at DATETIME NOT NULL, date DATETIME, verified_at DATETIME, hold TEXT, damage TEXT, stamp TEXT, sent_by TEXT, may_replace BOOLEAN DEFAULT 1 NOT NULL, reading JSON, holds JSON, pegs JSON, shift JSON, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "deliveries" VALUES(1,1,'drift-7','2025-01-15.sgy','seismic','accepted','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','archive/drift-7/2025-01-15_4e04c6638a1a','{"2025-01-15.sgy": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-01-15T00:00:00"], "signature": null, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false, "picks": null, "pegs": null}','2027-01-02 15:32:58.995483','2025-01-15 00:00:00.000000','2027-01-02 15:33:14.073101',NULL,NULL,'e414d22220d96f9a',NULL,1,'{}',NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(2,1,'drift-7','2025-02-15.sgy','seismic','accepted','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','archive/drift-7/2025-02-15_92b1932161b9','{"2025-02-15.sgy": "2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-02-15T00:00:00"], "signature": 1.5995196089400034, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false, "picks": null, "pegs": null}','2027-01-02 15:32:59.166944','2025-02-15 00:00:00.000000','2027-01-02 15:33:05.155112',NULL,NULL,'3c171f8463c91e59',NULL,1,'{}',NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(3,1,'drift-7','2025-03-15.sgy','seismic','accepted','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','archive/drift-7/2025-03-15_5724c910d89c','{"2025-03-15.sgy": "9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-03-15T00:00:00"], "signature": -0.30977267311133866, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false, "picks": null, "pegs": null}','2027-01-02 15:33:00.606822','2025-03-15 00:00:00.000000','2027-01-02 15:33:05.174643',NULL,NULL,'f506004ad834f702',NULL,1,'{}',NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(4,1,'drift-7','2025-04-15.sgy','seismic','accepted','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','archive/drift-7/2025-04-15_783ed4254002','{"2025-04-15.sgy": "9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-04-15T00:00:00"], "signature": -1.3215682763589314, "by_headers_m": [88.0, 0.0], "corrects": [], "screened": "None 0", "recovered": false, "picks": null, "pegs": null}','2027-01-02 15:33:00.725077','2025-04-15 00:00:00.000000','2027-01-02 15:33:05.186612',NULL,NULL,'1d08e1dffde0d44c',NULL,1,'{}',NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(5,1,'drift-7','borehole-logs.csv','boreholes','accepted','','e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e','archive/drift-7/boreholes_16c9424ccb99','{"borehole-logs.csv": "e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e"}','{}',NULL,'2027-01-02 15:33:00.829296',NULL,'2027-01-02 15:33:00.829296',NULL,NULL,'c7f35f2f2d5e6aa6',NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(6,1,'drift-7','borehole-tops.csv','boreholes','accepted','','1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab','archive/drift-7/boreholes_ee882137363a','{"borehole-tops.csv": "1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab"}','{}',NULL,'2027-01-02 15:33:00.895148',NULL,'2027-01-02 15:33:00.895148',NULL,NULL,'d0c09f761e43b24c',NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(7,1,'drift-7','electrical_2025-01-20.csv','electrical','accepted','','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','archive/drift-7/2025-01-20_41b947a0d511','{"electrical_2025-01-20.csv": "6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c"}','{}',NULL,'2027-01-02 15:33:00.959097',NULL,'2027-01-02 15:33:00.959097',NULL,NULL,'15a62df7179dc2d8',NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(8,1,'drift-7','electrical_2025-04-20.csv','electrical','accepted','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','archive/drift-7/2025-04-20_14d6f0e3d725','{"electrical_2025-04-20.csv": "da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d"}','{}',NULL,'2027-01-02 15:33:01.051170',NULL,'2027-01-02 15:33:01.051170',NULL,NULL,'65096fc97236600f',NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO "deliveries" VALUES(9,1,'drift-7','notes 2025-05-15.sgy',NULL,'rejected','notes 2025-05-15.sgy: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. An electrical table needs the column position_m, and one such as sp_mv or rho_100. A borehole table needs the column well. Export an instrument''s readings as Res2DInv.','fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0','rejected/drift-7','{"notes 2025-05-15.sgy": "fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0"}','{}',NULL,'2027-01-02 15:33:01.125711',NULL,NULL,NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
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
INSERT INTO "electrical_scores" VALUES(2,0.0,0.355072464,0.084051724,0,3.03572313051569464548e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,2.0,0.355072464,0.084051724,0,2.55421031675979159913e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,4.0,0.391304348,0.084051724,0,2.28529232439654794717e+00,0,'{"sp_mv mean": 0.5249, "sp_mv std": 0.0, "rho_100 mean": 0.2885, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1866, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,6.0,0.378623188,0.084051724,0,2.78330058043966399594e+00,0,'{"sp_mv mean": 0.5187, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.3376, "rho_200 mean": 0.0, "rho_200 std": 0.1437, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,8.0,0.40942029,0.084051724,0,2.59999750271542,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,10.0,0.40942029,0.084051724,0,2.61283237191385619979e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,12.0,0.326086957,0.084051724,0,2.57235546815260152087e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1043, "rho_400 mean": 0.0, "rho_400 std": 0.4799}');
INSERT INTO "electrical_scores" VALUES(2,14.0,0.375,0.084051724,0,2.59377574682345235501e+00,0,'{"sp_mv mean": 0.4301, "sp_mv std": 0.058, "rho_100 mean": 0.0, "rho_100 std": 0.3591, "rho_200 mean": 0.0, "rho_200 std": 0.1529, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,16.0,0.304347826,0.084051724,0,2.84877992225808895909e+00,0,'{"sp_mv mean": 0.2554, "sp_mv std": 0.2359, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0908, "rho_400 mean": 0.0, "rho_400 std": 0.4178}');
INSERT INTO "electrical_scores" VALUES(2,18.0,0.344202899,0.084051724,0,3.30884316458986926789e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,20.0,0.344202899,0.084051724,0,3.32371497074237964852e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,22.0,0.367753623,0.084051724,0,2.931177459659650264e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.4539, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.5461, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,24.0,0.376811594,0.084051724,0,2.33193600539431589169e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3103, "rho_200 std": 0.0, "rho_400 mean": 0.6897, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,26.0,0.347826087,0.084051724,0,2.31543146846474723332e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1676, "rho_100 std": 0.1127, "rho_200 mean": 0.2233, "rho_200 std": 0.0, "rho_400 mean": 0.4964, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,28.0,0.405797101,0.084051724,0,2.20952348646717977587e+00,0,'{"sp_mv mean": 0.5569, "sp_mv std": 0.0, "rho_100 mean": 0.2649, "rho_100 std": 0.1781, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,30.0,0.423913043,0.084051724,0,1.54568621000545,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.1768, "rho_100 mean": 0.4922, "rho_100 std": 0.331, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,32.0,0.452898551,0.084051724,0,9.70480373495797299376e-01,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,34.0,0.452898551,0.084051724,0,1.29454790719801171583e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,36.0,0.278985507,0.084051724,0,3.15922380534178826039e+00,0,'{"sp_mv mean": 0.0414, "sp_mv std": 0.0348, "rho_100 mean": 0.0, "rho_100 std": 0.2153, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.2866, "rho_400 std": 0.4219}');
INSERT INTO "electrical_scores" VALUES(2,38.0,0.257246377,0.084051724,0,5.45526364365024,0,'{"sp_mv mean": 0.0321, "sp_mv std": 0.0, "rho_100 mean": 0.1098, "rho_100 std": 0.1668, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.222, "rho_400 std": 0.4692}');
INSERT INTO "electrical_scores" VALUES(2,40.0,0.253623188,0.084051724,0,5.81747720838331350279e+00,0,'{"sp_mv mean": 0.0372, "sp_mv std": 0.0, "rho_100 mean": 0.1275, "rho_100 std": 0.0, "rho_200 mean": 0.1159, "rho_200 std": 0.0824, "rho_400 mean": 0.2576, "rho_400 std": 0.3793}');
INSERT INTO "electrical_scores" VALUES(2,42.0,0.315217391,0.084051724,0,5.37154811921081343228e+00,0,'{"sp_mv mean": 0.0446, "sp_mv std": 0.0, "rho_100 mean": 0.1527, "rho_100 std": 0.0, "rho_200 mean": 0.1389, "rho_200 std": 0.0987, "rho_400 mean": 0.5651, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,44.0,0.302536232,0.084051724,0,5.34588064989263678228e+00,0,'{"sp_mv mean": 0.0378, "sp_mv std": 0.0, "rho_100 mean": 0.2823, "rho_100 std": 0.0, "rho_200 mean": 0.1176, "rho_200 std": 0.0836, "rho_400 mean": 0.4787, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,46.0,0.237318841,0.084051724,0,5.59951817856395184236e+00,0,'{"sp_mv mean": 0.0283, "sp_mv std": 0.0238, "rho_100 mean": 0.2118, "rho_100 std": 0.0, "rho_200 mean": 0.0882, "rho_200 std": 0.0, "rho_400 mean": 0.3591, "rho_400 std": 0.2887}');
INSERT INTO "electrical_scores" VALUES(2,48.0,0.358695652,0.084051724,0,5.17368200263242439262e+00,0,'{"sp_mv mean": 0.065, "sp_mv std": 0.0, "rho_100 mean": 0.4854, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4496, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,50.0,0.346014493,0.084051724,0,5.39710352387475111868e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.0, "rho_100 mean": 0.4405, "rho_100 std": 0.0926, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4079, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,52.0,0.365942029,0.084051724,0,4.5827105025977514785e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.5192, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4808, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,54.0,0.317028986,0.084051724,0,5.37743574826043779779e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.3426, "rho_100 std": 0.2385, "rho_200 mean": 0.0, "rho_200 std": 0.1015, "rho_400 mean": 0.3173, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,56.0,0.389492754,0.084051724,0,6.1385384596865772977e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,58.0,0.389492754,0.084051724,0,5.56467892336970404443e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,60.0,0.387681159,0.084051724,0,3.05878194740516473615e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0723, "rho_100 mean": 0.0, "rho_100 std": 0.4478, "rho_200 mean": 0.48, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,62.0,0.367753623,0.084051724,0,2.95750963286697,0,'{"sp_mv mean": 0.3025, "sp_mv std": 0.3542, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3433, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,64.0,0.364130435,0.084051724,0,2.9573950278223009036e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,66.0,0.364130435,0.084051724,0,2.6894815136631207153e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,68.0,0.278985507,0.084051724,0,3.3308520969741364226e+00,0,'{"sp_mv mean": 0.1534, "sp_mv std": 0.1796, "rho_100 mean": 0.073, "rho_100 std": 0.1624, "rho_200 mean": 0.1741, "rho_200 std": 0.2576, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,70.0,0.110507246,0.084051724,1,1.06244044790498222137e+01,0,'{"sp_mv mean": 0.0591, "sp_mv std": 0.1641, "rho_100 mean": 0.1592, "rho_100 std": 0.1204, "rho_200 mean": 0.0, "rho_200 std": 0.1686, "rho_400 mean": 0.0833, "rho_400 std": 0.2453}');
INSERT INTO "electrical_scores" VALUES(2,72.0,0.076086957,0.084051724,1,1.99919853641529634558e+01,1,'{"sp_mv mean": 0.0115, "sp_mv std": 0.157, "rho_100 mean": 0.1524, "rho_100 std": 0.1326, "rho_200 mean": 0.0951, "rho_200 std": 0.1369, "rho_400 mean": 0.146, "rho_400 std": 0.1685}');
INSERT INTO "electrical_scores" VALUES(2,74.0,0.043478261,0.084051724,1,2.73368387142789721617e+01,1,'{"sp_mv mean": 0.0605, "sp_mv std": 0.1118, "rho_100 mean": 0.1638, "rho_100 std": 0.1118, "rho_200 mean": 0.1361, "rho_200 std": 0.1154, "rho_400 mean": 0.1584, "rho_400 std": 0.1421}');
INSERT INTO "electrical_scores" VALUES(2,76.0,0.036231884,0.084051724,1,3.19965721257310065084e+01,1,'{"sp_mv mean": 0.1491, "sp_mv std": 0.1045, "rho_100 mean": 0.0872, "rho_100 std": 0.0908, "rho_200 mean": 0.1272, "rho_200 std": 0.1272, "rho_400 mean": 0.1811, "rho_400 std": 0.1329}');
INSERT INTO "electrical_scores" VALUES(2,78.0,0.052536232,0.084051724,1,3.4107785982160351069e+01,1,'{"sp_mv mean": 0.0934, "sp_mv std": 0.139, "rho_100 mean": 0.0979, "rho_100 std": 0.0531, "rho_200 mean": 0.1212, "rho_200 std": 0.1428, "rho_400 mean": 0.1447, "rho_400 std": 0.2079}');
INSERT INTO "electrical_scores" VALUES(2,80.0,0.10326087,0.084051724,1,3.33675471259662046472e+01,1,'{"sp_mv mean": 0.1162, "sp_mv std": 0.073, "rho_100 mean": 0.1217, "rho_100 std": 0.1729, "rho_200 mean": 0.1507, "rho_200 std": 0.0, "rho_400 mean": 0.1799, "rho_400 std": 0.1856}');
INSERT INTO "electrical_scores" VALUES(2,82.0,0.061594203,0.084051724,1,3.23776937267059565788e+01,1,'{"sp_mv mean": 0.1052, "sp_mv std": 0.0661, "rho_100 mean": 0.1102, "rho_100 std": 0.1321, "rho_200 mean": 0.1364, "rho_200 std": 0.0947, "rho_400 mean": 0.1629, "rho_400 std": 0.1924}');
INSERT INTO "electrical_scores" VALUES(2,84.0,0.032608696,0.084051724,1,3.09485059948868368451e+01,1,'{"sp_mv mean": 0.0816, "sp_mv std": 0.1215, "rho_100 mean": 0.1179, "rho_100 std": 0.1215, "rho_200 mean": 0.1248, "rho_200 std": 0.1248, "rho_400 mean": 0.1776, "rho_400 std": 0.1304}');
INSERT INTO "electrical_scores" VALUES(2,86.0,0.028985507,0.084051724,1,2.76019243675874577088e+01,1,'{"sp_mv mean": 0.1399, "sp_mv std": 0.1161, "rho_100 mean": 0.1127, "rho_100 std": 0.1161, "rho_200 mean": 0.1503, "rho_200 std": 0.1012, "rho_400 mean": 0.1389, "rho_400 std": 0.1246}');
INSERT INTO "electrical_scores" VALUES(2,88.0,0.059782609,0.084051724,1,2.10070601053893959422e+01,1,'{"sp_mv mean": 0.0786, "sp_mv std": 0.1132, "rho_100 mean": 0.023, "rho_100 std": 0.1698, "rho_200 mean": 0.1377, "rho_200 std": 0.1377, "rho_400 mean": 0.1961, "rho_400 std": 0.1439}');
INSERT INTO "electrical_scores" VALUES(2,90.0,0.123188406,0.084051724,1,1.30823393721172553938e+01,1,'{"sp_mv mean": 0.0839, "sp_mv std": 0.1835, "rho_100 mean": 0.0, "rho_100 std": 0.1835, "rho_200 mean": 0.0419, "rho_200 std": 0.1885, "rho_400 mean": 0.0932, "rho_400 std": 0.2255}');
INSERT INTO "electrical_scores" VALUES(2,92.0,0.22826087,0.084051724,0,5.96689082441267260037e+00,0,'{"sp_mv mean": 0.0201, "sp_mv std": 0.3468, "rho_100 mean": 0.0688, "rho_100 std": 0.1045, "rho_200 mean": 0.0, "rho_200 std": 0.1658, "rho_400 mean": 0.0, "rho_400 std": 0.2939}');
INSERT INTO "electrical_scores" VALUES(2,94.0,0.411231884,0.084051724,0,2.95884392637293602845e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,96.0,0.411231884,0.084051724,0,3.20621980412750540168e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,98.0,0.389492754,0.084051724,0,2.86015720325001643331e+00,0,'{"sp_mv mean": 0.0789, "sp_mv std": 0.0, "rho_100 mean": 0.2702, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.6509, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,100.0,0.423913043,0.084051724,0,2.4448568876277620987e+00,0,'{"sp_mv mean": 0.19, "sp_mv std": 0.1595, "rho_100 mean": 0.6505, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,102.0,0.391304348,0.084051724,0,2.09598703537506469984e+00,0,'{"sp_mv mean": 0.0985, "sp_mv std": 0.0827, "rho_100 mean": 0.0, "rho_100 std": 0.5122, "rho_200 mean": 0.3067, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,104.0,0.403985507,0.084051724,0,2.16218152797125195974e+00,0,'{"sp_mv mean": 0.1396, "sp_mv std": 0.1171, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.4344, "rho_200 std": 0.3089, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,106.0,0.391304348,0.084051724,0,2.28557319464215158433e+00,0,'{"sp_mv mean": 0.1145, "sp_mv std": 0.0961, "rho_100 mean": 0.0, "rho_100 std": 0.1798, "rho_200 mean": 0.3563, "rho_200 std": 0.2533, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,108.0,0.385869565,0.084051724,0,2.8644393478554226462e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.5191, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.281, "rho_200 std": 0.1998, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,110.0,0.429347826,0.084051724,0,2.05613676730424232985e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.2124, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.7876, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,112.0,0.387681159,0.084051724,0,1.83579486613641873482e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0688, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.2552, "rho_200 std": 0.676, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,114.0,0.351449275,0.084051724,0,2.5428202024447714713e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,116.0,0.351449275,0.084051724,0,3.02552381896010480488e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,118.0,0.385869565,0.084051724,0,3.9466130596429227495e+00,0,'{"sp_mv mean": 0.3509, "sp_mv std": 0.06, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.5892, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,120.0,0.34057971,0.084051724,0,3.05422282171218562041e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,122.0,0.34057971,0.084051724,0,3.26125378402407317679e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,124.0,0.365942029,0.084051724,0,3.7388571017324836454e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.153, "rho_100 std": 0.1029, "rho_200 mean": 0.2039, "rho_200 std": 0.5402, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,126.0,0.389492754,0.084051724,0,3.56636923685594364741e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1922, "rho_100 std": 0.1292, "rho_200 mean": 0.0, "rho_200 std": 0.6785, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,128.0,0.355072464,0.084051724,0,2.76822017182108393029e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1318, "rho_100 std": 0.0886, "rho_200 mean": 0.3144, "rho_200 std": 0.4652, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,130.0,0.39673913,0.084051724,0,2.32195015550531147496e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.2464, "rho_100 std": 0.1657, "rho_200 mean": 0.5879, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,132.0,0.378623188,0.084051724,0,2.61595908485247319319e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,134.0,0.378623188,0.084051724,0,2.6218864074876631065e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,136.0,0.378623188,0.084051724,0,2.60599133101533642076e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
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
INSERT INTO "events" VALUES(1,1,'2025-03-01 00:00:00.000000',70.0,90.0,'blast in the crosscut','engineer','2027-01-02 15:33:19.907939',NULL,NULL);
CREATE TABLE expected_lines (
	"key" TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	CONSTRAINT pk_expected_lines PRIMARY KEY ("key")
);
CREATE TABLE findings (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	level TEXT, 
	since DATETIME, 
	seen_on DATETIME NOT NULL, 
	figures JSON NOT NULL, across JSON, 
	CONSTRAINT pk_findings PRIMARY KEY (id), 
	CONSTRAINT fk_findings_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "findings" VALUES(2,1,'steady_decline','H2',65.0,95.0,'watch',NULL,'2025-04-15 00:00:00.000000','{"peak_m": 90.0, "change_pct": -7.145954457309978, "change_sigma_pct": 0.6793924846820744, "rate_pct_per_year": -37.21084822145413, "rate_sigma_pct_per_year": 7.188560523039071, "next_level": "critical", "next_level_date": "2025-05-13T00:20:45.432525", "next_level_earliest": "2025-04-23T09:52:25.160387", "next_level_latest": "2025-05-31T01:31:12.536569", "one_step": false}',NULL);
INSERT INTO "findings" VALUES(3,1,'signal_lost','H3',105.0,135.0,'warning','2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{}',NULL);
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
INSERT INTO "lines" VALUES(1,'drift-7','drift-7','{"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0, "path": [], "heights_m": []}',0,40.0,135.0,'{"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.161881315424, "sigma_m_s": 227.00578863121459, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193061636712, "sigma_m_s": 303.4450980127726, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": [], "mesh": null, "datum": {"positions_m": [40.0, 136.0], "sources_m": [], "receivers_m": [], "beds_m": [], "side": 1, "velocity_m_s": 0.0}}','2025-01-15 00:00:00.000000','2025-04-15 00:00:00.000000',8.95833333333333428107e+01,NULL,'24ba18e2dcb4ad731ddea6a539461092c0d9922f0d1100603b9e65821302b944','94a5184a4f8ed69a7a7157d7f3a1b674a61acc1fb79df807fd9fd05820dc2704',0,NULL,'[["H1", 60.0, 115.0, "2025-04-15T00:00:00"], ["H2", 60.0, 115.0, "2025-04-15T00:00:00"], ["H3", 60.0, 115.0, "2025-04-15T00:00:00"], ["wall", 60.0, 115.0, "2025-04-15T00:00:00"]]',0);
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
INSERT INTO "outbox" VALUES(1,1,'0b97c6fec423bd85','opened','warning','minemon: WARNING: velocity drop of 7.1 %, drift-7, 60-100 m, interval H2','drift-7, 60-100 m, interval H2: 7.1 ± 0.7 % slower than on 15 Jan 2025.
The drop is largest at 90 m along the line. There the interval lies 20-38 m (± 0.2 m) from the working, by the boreholes.
Measured on 15 Apr 2025; first seen on 15 Mar 2025.
More than one survey shows it, and the drop is 11 times its standard error.
It is falling by 37.2 ± 7.2 % a year. At this rate it may be at the critical level by now: shoot the line.
Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too.
What to do: Have the geotechnical engineer assess this stretch.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=1 (on minemon''s computer)
Alert 1, as of 2 Jan 2027 15:33.','pending',2,'2027-01-02 15:33:11.242047','2027-01-02 15:33:25.678119',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
INSERT INTO "outbox" VALUES(2,2,'0b97c6fec423bd85','opened','warning','minemon: WARNING: signal lost, drift-7, 105-135 m, interval H3','drift-7, 105-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.
What to do: Check the receivers there and shoot the line again. Broken rock can also end a reflection, so do not assume that this stretch is sound.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=2 (on minemon''s computer)
Alert 2, as of 2 Jan 2027 15:33.','pending',2,'2027-01-02 15:33:11.242047','2027-01-02 15:33:25.678119',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
INSERT INTO "outbox" VALUES(3,3,'0b97c6fec423bd85','opened','warning','minemon: WARNING: delivery refused, drift-7','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. An electrical table needs the column position_m, and one such as sp_mv or rho_100. A borehole table needs the column well. Export an instrument''s readings as Res2DInv.
What to do: Correct the files and send them again.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=3 (on minemon''s computer)
Alert 3, as of 2 Jan 2027 15:33.','pending',0,'2027-01-02 15:33:11.242047','2027-01-02 15:33:25.678119',NULL,'url','its url','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','address',NULL,NULL);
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
INSERT INTO "recipients" VALUES('0b97c6fec423bd85','office','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'2027-01-02 15:33:12.237586',1,1,NULL,NULL);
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
	arrays TEXT, witness JSON, method INTEGER, take INTEGER, hold JSON, course JSON, slow JSON, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT uq_surveys_line_id_kind_date UNIQUE (line_id, kind, date)
);
INSERT INTO "surveys" VALUES(1,1,'electrical','2025-01-20 00:00:00.000000','excluded','electrical_2025-01-20.csv','Excluded by engineer: a cable was cut','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','b06ce196c357628f621043fd0dc8444b91115c05f0fd943e13656c80aa09bff8','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','2.0.0','2027-01-02 15:33:14.694914',NULL,NULL,NULL,NULL,3,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(2,1,'electrical','2025-04-20 00:00:00.000000','ok','electrical_2025-04-20.csv','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','a6c88ed4e094c3e283546f2092b553e0666009534eca4aaed08d8a4b8f4e79b9','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','2.0.0','2027-01-02 15:33:14.980340',NULL,NULL,NULL,NULL,3,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(3,1,'seismic','2025-01-15 00:00:00.000000','ok','2025-01-15.sgy','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','562c72909cb506134cbb6cd3c9ca628caad1fb0915d0993a4ce5a14a0e4b15cb','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.161881315424, "sigma_m_s": 227.00578863121459, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193061636712, "sigma_m_s": 303.4450980127726, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": [], "mesh": null, "datum": {"positions_m": [40.0, 136.0], "sources_m": [], "receivers_m": [], "beds_m": [], "side": 1, "velocity_m_s": 0.0}}}','2.0.0','2027-01-02 15:33:05.080886','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0}','[[50.0, 125.0]]','surveys/1/562c72909cb506134cbb6cd3.npz',NULL,3,0,NULL,'{"axis": {"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0, "path": [], "heights_m": []}, "shots_m": [[40.0, 40.0, 0.0, 0.0], [48.0, 48.0, 0.0, 0.0], [56.0, 56.0, 0.0, 0.0], [64.0, 64.0, 0.0, 0.0], [72.0, 72.0, 0.0, 0.0], [80.0, 80.0, 0.0, 0.0], [88.0, 88.0, 0.0, 0.0], [96.0, 96.0, 0.0, 0.0], [104.0, 104.0, 0.0, 0.0], [112.0, 112.0, 0.0, 0.0], [120.0, 120.0, 0.0, 0.0], [128.0, 128.0, 0.0, 0.0], [136.0, 136.0, 0.0, 0.0]], "pegs": null}',NULL);
INSERT INTO "surveys" VALUES(4,1,'seismic','2025-02-15 00:00:00.000000','ok','2025-02-15.sgy','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','a265b7438fe7527b74a1b99970493d47f0adb9456e488bcfa946d69e10bd32b7','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.161881315424, "sigma_m_s": 227.00578863121459, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193061636712, "sigma_m_s": 303.4450980127726, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": [], "mesh": null, "datum": {"positions_m": [40.0, 136.0], "sources_m": [], "receivers_m": [], "beds_m": [], "side": 1, "velocity_m_s": 0.0}}}','2.0.0','2027-01-02 15:33:06.371480','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 28.109588639198652, "correlation": 0.9604925513267517, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.03029604586530001, "receiver_statics_ms": 0.013527738867033085, "measured_pct": 100.0}',NULL,'surveys/1/a265b7438fe7527b74a1b999.npz','{"changed": [], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": []}',3,0,NULL,'{"axis": {"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0, "path": [], "heights_m": []}, "shots_m": [], "pegs": null}',NULL);
INSERT INTO "surveys" VALUES(5,1,'seismic','2025-03-15 00:00:00.000000','ok','2025-03-15.sgy','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','7ae291b64400c16a90da64731365ba91440fcf934fcce273dd99b256c4e47a91','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.161881315424, "sigma_m_s": 227.00578863121459, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193061636712, "sigma_m_s": 303.4450980127726, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": [], "mesh": null, "datum": {"positions_m": [40.0, 136.0], "sources_m": [], "receivers_m": [], "beds_m": [], "side": 1, "velocity_m_s": 0.0}}}','2.0.0','2027-01-02 15:33:08.391037','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 53.604542171123256, "correlation": 0.8563276529312134, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.030531435259655564, "receiver_statics_ms": 0.015515774523620227, "measured_pct": 100.0}',NULL,'surveys/1/7ae291b64400c16a90da6473.npz','{"changed": [[60.0, 100.0, "delayed reflections", 2.96158504486084]], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": [[0.33969640731811523, 3.47822904586792, 0.6584644317626953]]}',3,0,NULL,'{"axis": {"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0, "path": [], "heights_m": []}, "shots_m": [], "pegs": null}',NULL);
INSERT INTO "surveys" VALUES(6,1,'seismic','2025-04-15 00:00:00.000000','ok','2025-04-15.sgy','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','77862605d97328dc020b019c09d1b78c234d3fb1e51f1f0621479585fe3c0b96','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "intervals": {}, "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216137638976, "velocity_m_s": 2458.161881315424, "sigma_m_s": 227.00578863121459, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.03132912059674155, "velocity_m_s": 2386.228923920837, "sigma_m_s": 265.2344957439375, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154545877, "velocity_m_s": 2334.193061636712, "sigma_m_s": 303.4450980127726, "predicted_s": null, "predicted_m_s": null, "predicted_m": null, "doubt": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["geometry", "band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null, "across_m": 0.0, "lag_s": 0.0}, "accepted": false, "second_row": null, "floor": [], "mesh": null, "datum": {"positions_m": [40.0, 136.0], "sources_m": [], "receivers_m": [], "beds_m": [], "side": 1, "velocity_m_s": 0.0}}}','2.0.0','2027-01-02 15:33:08.571129','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "shot_length_m": 96.0, "fold": 5.0, "nrms_pct": 105.48040537540366, "correlation": 0.44369420409202576, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.030355963447739828, "receiver_statics_ms": 0.01219750084131015, "measured_pct": 89.58333333333334}',NULL,'surveys/1/77862605d97328dc020b019c.npz','{"changed": [[60.0, 130.0, "delayed reflections, lost amplitude, changed waveforms", 7.818324089050293]], "seen": [[35.0, 145.0]], "doubted": [], "extents": [], "figures": [[0.9316037893295288, 19.011581420898438, 1.1677861213684082]]}',3,0,NULL,'{"axis": {"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0, "path": [], "heights_m": []}, "shots_m": [], "pegs": null}',NULL);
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
INSERT INTO "ties" VALUES(1,'2b48b800dec729ddb61ee001a23b2dc4a6860f5bb19d60d8c8917008088d0c2e',NULL,'[]','boreholes/1/2b48b800dec729ddb61ee001.npz');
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
	resolved BOOLEAN NOT NULL, amplitude_change_pct DOUBLE, frequency_change_pct DOUBLE, 
	CONSTRAINT pk_velocities PRIMARY KEY (survey_id, interval, position_m), 
	CONSTRAINT fk_velocities_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "velocities" VALUES(3,'H1',40.0,2.45800925031810857043e+03,4.66549930521487112846e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',45.0,2.4582098320026584588e+03,2.76029178781584256792e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',50.0,2.45808907970392374409e+03,1.93470831191241359192e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',55.0,2.45791068683641333327e+03,1.7625149537202482008e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',60.0,2.45767268731375770592e+03,1.64048925086750472246e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',65.0,2.45776702321071798006e+03,1.59463024268598534409e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',70.0,2.45779764799035729079e+03,1.57546490214514989247e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',75.0,2.45778480375311437458e+03,1.56236624015331777566e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',80.0,2.45789125433300841895e+03,1.59757708466295138553e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',85.0,2.45759810329630545302e+03,1.56219288422467119659e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',90.0,2.45693008845489794102e+03,1.57433555611844120392e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',95.0,2.45612494483917635085e+03,1.58678453507913257429e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',100.0,2.45547556537466289228e+03,1.55176803518895951579e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',105.0,2.4549173952280962112e+03,1.58477695732196472984e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',110.0,2454.6254991863,1.57329507074958794277e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',115.0,2.45481229257292079626e+03,1.62742720417882118515e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',120.0,2.45491963378533955609e+03,1.74431238449620877877e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',125.0,2.4549706296493277477e+03,1.84420195035063159139e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',130.0,2.45554764075997582033e+03,2.52910948758759701604e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H1',135.0,2.45652027987665042018e+03,4.04943907387409538509e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',40.0,2.40348236761647422103e+03,7.15170336184494885838e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',45.0,2.40383613186863613012e+03,4.38530995579451072802e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',50.0,2.40486693750747281233e+03,3.15689690317424691561e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',55.0,2.40590806560676173826e+03,2.8732793012577545256e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',60.0,2.40608588357778262439e+03,2.6516875622030209314e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',65.0,2.40521710694869670981e+03,2.53060758974075419294e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',70.0,2.40348885779963757167e+03,2.47655047858675558813e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',75.0,2.40149091421194407292e+03,2.44758874372155545975e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',80.0,2.40038768631464427007e+03,2.49545514581507710261e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',85.0,2.40029773328552073507e+03,2.43897896742262680906e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',90.0,2.40044205792145749008e+03,2.4564165563816281689e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',95.0,2.39993183407901460664e+03,2.47470144682140045242e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',100.0,2.39865473044703821862e+03,24.1945462456986,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',105.0,2.39675291916844798831e+03,2.46616309847316514955e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',110.0,2.39503232686761703012e+03,2.45827352656101254528e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',115.0,2.39438487608394507343e+03,2.57336036392988880554e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',120.0,2.39508854883656931633e+03,2.79974779315736874716e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',125.0,2.39592333056449706429e+03,2.9826674239199604699e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',130.0,2.39669803921072525551e+03,4.00706882977345202334e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H2',135.0,2.397260603970412376e+03,6.20535625876862582126e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',40.0,2.35295947169673718237e+03,9.86064754289423746076e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',45.0,2.35266653766938907215e+03,6.8944323506181589777e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',50.0,2.3527042129465571634e+03,5.6686720584862250404e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',55.0,2.35242682116374726328e+03,5.40777196973431202326e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',60.0,2.35217878234025693016e+03,5.11933120716540130974e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',65.0,2.35207049898085188035e+03,4.85989386430715129003e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',70.0,2.35157641591826950381e+03,4.7554610582925178619e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',75.0,2.35037570522946180065e+03,4.7285414276126914502e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',80.0,2.34826496845981455411e+03,4.78624596690205663654e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',85.0,2.34621634826249282927e+03,4.7558903578081142883e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',90.0,2.34468494681818037856e+03,4.79186260309632885414e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',95.0,2.34433849754596030832e+03,4.82160450492907557409e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',100.0,2.34482028992437972194e+03,4.77255909308543877509e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',105.0,2.34539066518228855786e+03,4.80311959859674075801e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',110.0,2.34533978555023031728e+03,4.82406768534262937481e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',115.0,2.34451808356428682595e+03,5.03998778051261169235e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',120.0,2.34366346206773914682e+03,5.34125127809216593277e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',125.0,2.34312818364235272376e+03,5.50140765233553921112e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',130.0,2.34267008065769823587e+03,6.47456934771663128458e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'H3',135.0,2342.24959064068,8.71650767557663073113e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',45.0,2.45751986025386304386e+03,79.2601298299187,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',50.0,2.45562840602923415644e+03,7.60802299825378867135e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',55.0,2.46274994906813935813e+03,7.71283653762323808669e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',60.0,2.46426582666392869212e+03,7.7789992193806824618e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',65.0,2.45994503388536622876e+03,7.84286194672013294839e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',70.0,2.4660760072601610772e+03,8.02494186755910732244e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',75.0,2.46715571626161818126e+03,7.94260808234022732668e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',80.0,2.45857982760298182265e+03,7.64049813334241463298e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',85.0,2.45861974346080705794e+03,7.55421009445010156486e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',90.0,2.45979885831259161921e+03,7.5810858790249525895e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',95.0,2.46070091432271419759e+03,75.5943200960262,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',100.0,2.46180458112073711172e+03,7.56188767426295242995e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',105.0,2.45749723389769906124e+03,7.52606462592465135213e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',110.0,2.46185036504257732307e+03,7.65355390704075517777e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',115.0,2.47247039395984529613e+03,7.93683248500264539862e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',120.0,2.46782049988341486827e+03,8.04386732243673350205e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',125.0,2.45236517513586477429e+03,79.9243002825204,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',130.0,2.44344627741218619124e+03,7.97929228621365638218e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(3,'wall',135.0,2.45605566895273432241e+03,8.19948948242777646538e+01,NULL,NULL,'baseline',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'H1',45.0,2.46283201490898909463e+03,2.7784956865423954043e+01,1.88030445821008029838e-01,1.092678362233766437e-01,'measured',1,1.7135143280029296875e+00,-5.19138574600219726562e-01);
INSERT INTO "velocities" VALUES(4,'H1',50.0,2.46345852859264869035e+03,1.95547890132204926771e+01,2.18439963509031720434e-01,1.03264035385799063382e-01,'measured',1,1.7135143280029296875e+00,-5.19138574600219726562e-01);
INSERT INTO "velocities" VALUES(4,'H1',55.0,2.46278622339736057264e+03,1.78199397706078244141e+01,1.98361013972503386071e-01,9.68843318514854417999e-02,'measured',1,1.7135143280029296875e+00,-5.19138574600219726562e-01);
INSERT INTO "velocities" VALUES(4,'H1',60.0,2.46122647406061832958e+03,16.5636328235946,1.44599676157231016304e-01,0.085877456880009,'measured',1,-1.91912055015563964843e+00,-7.97164440155029296875e-01);
INSERT INTO "velocities" VALUES(4,'H1',65.0,2.45957279418453481404e+03,1.60649581934709964059e+01,7.34720157266055551303e-02,7.52938684603178115528e-02,'measured',1,-1.91912055015563964843e+00,-7.97164440155029296875e-01);
INSERT INTO "velocities" VALUES(4,'H1',70.0,2.45731626931979690192e+03,1.58604641336961549313e+01,-1.95857730986848110887e-02,7.54910646801392609672e-02,'measured',1,-1.91912055015563964843e+00,-7.97164440155029296875e-01);
INSERT INTO "velocities" VALUES(4,'H1',75.0,2.45483363295297158409e+03,1.57472921835014840748e+01,-1.2007441805468310747e-01,8.59665630017143467256e-02,'measured',1,-8.72164964675903320312e-02,4.47720289230346679687e-01);
INSERT INTO "velocities" VALUES(4,'H1',80.0,2.45365081763555690488e+03,1.61094981965803469843e+01,-1.7252336489566033606e-01,9.25137586009035367551e-02,'measured',1,-8.72164964675903320312e-02,4.47720289230346679687e-01);
INSERT INTO "velocities" VALUES(4,'H1',85.0,2.45408681858077443388e+03,1.57471280069270687103e+01,-1.42874651100244332013e-01,8.75002311784773417757e-02,'measured',1,-8.72164964675903320312e-02,4.47720289230346679687e-01);
INSERT INTO "velocities" VALUES(4,'H1',90.0,2.45520419261721872306e+03,1.58405345964959796134e+01,-7.02460296200246858688e-02,7.52409169029997215716e-02,'measured',1,0.736391544342041,-1.21295452117919921875e-01);
INSERT INTO "velocities" VALUES(4,'H1',95.0,2.4556713098671070839e+03,1.59484493751513749519e+01,-0.0184695397122403,6.63724593488804887053e-02,'measured',1,0.736391544342041,-1.21295452117919921875e-01);
INSERT INTO "velocities" VALUES(4,'H1',100.0,2.45510637346393377814e+03,1.56041659768546843163e+01,-1.5035454473055764879e-02,0.0677069388523987,'measured',1,0.736391544342041,-1.21295452117919921875e-01);
INSERT INTO "velocities" VALUES(4,'H1',105.0,2.45382327070695191646e+03,1.59326430887234256057e+01,-4.45686898985275803397e-02,0.0696207944862005,'measured',1,-3.37167382240295410156e+00,2.29385495185852050781e-01);
INSERT INTO "velocities" VALUES(4,'H1',110.0,2.45275315274916920309e+03,1.58146838388748953718e+01,-7.6278293277387554383e-02,7.00428835661717347216e-02,'measured',1,-3.37167382240295410156e+00,2.29385495185852050781e-01);
INSERT INTO "velocities" VALUES(4,'H1',115.0,2.45283038655702148394e+03,1.63520942663541788419e+01,-8.07355422610345208056e-02,7.01628204030773777732e-02,'measured',1,-3.37167382240295410156e+00,2.29385495185852050781e-01);
INSERT INTO "velocities" VALUES(4,'H1',120.0,2.45370505811040084151e+03,1.75109223403193929873e+01,-0.0494751705197749,6.65710684641012406803e-02,'measured',1,-4.41411137580871582031e-01,2.48652696609497070312e-01);
INSERT INTO "velocities" VALUES(4,'H1',125.0,2.45445267395151677197e+03,1.85145153350573785644e+01,-2.10982441726792480096e-02,6.84361456316457811288e-02,'measured',1,-4.41411137580871582031e-01,2.48652696609497070312e-01);
INSERT INTO "velocities" VALUES(4,'H1',130.0,2.45489444452674206338e+03,25.3583133614393,-2.66008373200121717161e-02,0.0788075269361137,'measured',1,-4.41411137580871582031e-01,2.48652696609497070312e-01);
INSERT INTO "velocities" VALUES(4,'H1',135.0,2.45559159154765166031e+03,4.05381132812512916512e+01,-3.78050340803848250459e-02,8.90245962783698802089e-02,'measured',1,3.17442417144775390625e-01,1.12478733062744140625e+00);
INSERT INTO "velocities" VALUES(4,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'H2',45.0,2.40377723482070814495e+03,4.38913034883142927355e+01,-2.45012740873740142433e-03,7.72287521190525710901e-02,'measured',1,1.16062164306640625e-01,-2.98923254013061523437e-01);
INSERT INTO "velocities" VALUES(4,'H2',50.0,2.4056989194350207981e+03,3.16356078781181082604e+01,3.45957572359667508976e-02,0.0780397466259935,'measured',1,1.16062164306640625e-01,-2.98923254013061523437e-01);
INSERT INTO "velocities" VALUES(4,'H2',55.0,2.40421183083673531649e+03,2.93498366116893087962e+01,-7.05028922041717187596e-02,2.52837027727469632054e-01,'measured',1,1.16062164306640625e-01,-2.98923254013061523437e-01);
INSERT INTO "velocities" VALUES(4,'H2',60.0,2.38633203162096515365e+03,2.70110330834674954307e+01,-8.20995297451487804352e-01,2.56030249724749636719e-01,'measured',1,-1.84320211410522460937e+00,-3.00127267837524414062e-01);
INSERT INTO "velocities" VALUES(4,'H2',65.0,2.38227887074878890414e+03,2.52217915607424956201e+01,-9.53686722651314600085e-01,1.16842081493609403763e-01,'measured',1,-1.84320211410522460937e+00,-3.00127267837524414062e-01);
INSERT INTO "velocities" VALUES(4,'H2',70.0,2.3803632936705585053e+03,2.46688824826229158304e+01,-9.62166479533843599369e-01,1.09837736981368311317e-01,'measured',1,-1.84320211410522460937e+00,-3.00127267837524414062e-01);
INSERT INTO "velocities" VALUES(4,'H2',75.0,2.37815353278435168246e+03,2.43792615413162785378e+01,-9.71787204751961564141e-01,1.09112450820820550134e-01,'measured',1,-2.30326056480407714843e+00,-1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',80.0,2.37696733745142728356e+03,2.48488093434969634651e+01,-9.7569026023353044863e-01,1.08845147214228846199e-01,'measured',1,-2.30326056480407714843e+00,-1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',85.0,2376.98643821286,24.294267370566,-9.71183480673976085029e-01,1.09021696381161839473e-01,'measured',1,-2.30326056480407714843e+00,-1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',90.0,2.37734754192028640315e+03,2.44722774897625470211e+01,-9.62094291131054824006e-01,1.10602889559726816348e-01,'measured',1,-1.16062164306640625e-01,2.72476673126220703125e-01);
INSERT INTO "velocities" VALUES(4,'H2',95.0,2.3770564112706656487e+03,2.46776846896041703862e+01,-9.53169689385269247594e-01,1.19263692594104797617e-01,'measured',1,-1.16062164306640625e-01,2.72476673126220703125e-01);
INSERT INTO "velocities" VALUES(4,'H2',100.0,2.37902543812044905274e+03,2.4784755600994756719e+01,-8.18345886860116777938e-01,2.58510633423354396764e-01,'measured',1,-1.16062164306640625e-01,2.72476673126220703125e-01);
INSERT INTO "velocities" VALUES(4,'H2',105.0,2.39503093600841066284e+03,2.53677143456930878065e+01,-7.18465030861370479442e-02,2.51027949976612485549e-01,'measured',1,-1.78808569908142089843e+00,1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',110.0,2.39613719977370556073e+03,2.46595586085183704483e+01,4.61318577496427906226e-02,7.49845199599301626136e-02,'measured',1,-1.78808569908142089843e+00,1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',115.0,2.39509996307529445403e+03,2.57923658490347271774e+01,2.98651648902303890054e-02,6.77584503317115727227e-02,'measured',1,-1.78808569908142089843e+00,1.64473056793212890625e-01);
INSERT INTO "velocities" VALUES(4,'H2',120.0,2.39580543515599310921e+03,2.8065231425110972907e+01,2.99315163012181528756e-02,7.61805264848262331245e-02,'measured',1,2.5054454803466796875e+00,1.47826671600341796875e+00);
INSERT INTO "velocities" VALUES(4,'H2',125.0,2.39673752996746270587e+03,2.99075564413226189239e+01,3.39826985521263225109e-02,8.58079268170603148835e-02,'measured',1,2.5054454803466796875e+00,1.47826671600341796875e+00);
INSERT INTO "velocities" VALUES(4,'H2',130.0,2.39760928001985894287e+03,4.01515876763488464016e+01,3.80206765401958080019e-02,9.57722824991205368139e-02,'measured',1,2.5054454803466796875e+00,1.47826671600341796875e+00);
INSERT INTO "velocities" VALUES(4,'H2',135.0,2.3984677811003830357e+03,6.21360364995689167227e+01,5.03565247754522715695e-02,1.05226898321519476975e-01,'measured',1,4.25368547439575195312e+00,2.49084234237670898437e+00);
INSERT INTO "velocities" VALUES(4,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'H3',45.0,2.35139587388407971966e+03,68.9534869788701,-5.40095149467290092104e-02,1.07502484996803898686e-01,'measured',1,1.62146687507629394531e+00,-2.57813334465026855468e+00);
INSERT INTO "velocities" VALUES(4,'H3',50.0,2.35146555955288431502e+03,5.66923389493319191973e+01,-5.26480713919141862788e-02,8.52174669659313821501e-02,'measured',1,1.62146687507629394531e+00,-2.57813334465026855468e+00);
INSERT INTO "velocities" VALUES(4,'H3',55.0,2.35123406210629491393e+03,5.40822983962580892134e+01,-5.07033437436410494569e-02,7.90720523704671329756e-02,'measured',1,1.62146687507629394531e+00,-2.57813334465026855468e+00);
INSERT INTO "velocities" VALUES(4,'H3',60.0,2.35105569372188801945e+03,5.11987057370525633359e+01,-4.7746737059306543216e-02,7.42996916465839263299e-02,'measured',1,1.25299990177154541015e+00,-8.97881388664245605468e-01);
INSERT INTO "velocities" VALUES(4,'H3',65.0,2.35093612201214455128e+03,4.86044897127611577039e+01,-4.82288676805664451308e-02,7.13609471095948133534e-02,'measured',1,1.25299990177154541015e+00,-8.97881388664245605468e-01);
INSERT INTO "velocities" VALUES(4,'H3',70.0,2.35021687024826132989e+03,4.75612082388380130737e+01,-5.78142245688861855512e-02,0.0765639410657083,'measured',1,1.25299990177154541015e+00,-8.97881388664245605468e-01);
INSERT INTO "velocities" VALUES(4,'H3',75.0,2.34868606326575854827e+03,4.72907184870521106728e+01,-7.188816494076988306e-02,8.2007612922748718276e-02,'measured',1,-1.55127048492431640625e-01,2.27370858192443847656e-01);
INSERT INTO "velocities" VALUES(4,'H3',80.0,2.346393016963066657e+03,4.78621243800303517454e+01,-7.97163659932098589422e-02,8.10088866353780856499e-02,'measured',1,-1.55127048492431640625e-01,2.27370858192443847656e-01);
INSERT INTO "velocities" VALUES(4,'H3',85.0,2.34438629315219441203e+03,4.75596304082951419883e+01,-0.0780002710173644,0.0808271468054341,'measured',1,-1.55127048492431640625e-01,2.27370858192443847656e-01);
INSERT INTO "velocities" VALUES(4,'H3',90.0,2.3429611729028788432e+03,4.79233700739585373202e+01,-7.3518359796720389454e-02,8.34636046493941741175e-02,'measured',1,2.13159322738647460937e+00,9.47016477584838867187e-01);
INSERT INTO "velocities" VALUES(4,'H3',95.0,2.34269863817166924487e+03,4.82234191291838882893e+01,-0.0699497694555462,8.49097969146135334028e-02,'measured',1,2.13159322738647460937e+00,9.47016477584838867187e-01);
INSERT INTO "velocities" VALUES(4,'H3',100.0,2.34328107632810360883e+03,4.77339556361429089275e+01,-6.56431370408272485406e-02,0.08300176724275,'measured',1,2.13159322738647460937e+00,9.47016477584838867187e-01);
INSERT INTO "velocities" VALUES(4,'H3',105.0,2343.98230388264,4.80397592681514282739e+01,-6.00480474556297494359e-02,8.08129464697993210586e-02,'measured',1,-7.71507620811462402343e-01,0.572502613067627);
INSERT INTO "velocities" VALUES(4,'H3',110.0,2.34424546877000511803e+03,4.82557521456945366384e+01,-4.66591999575993732207e-02,8.11896609396396407021e-02,'measured',1,-7.71507620811462402343e-01,0.572502613067627);
INSERT INTO "velocities" VALUES(4,'H3',115.0,2.34409209976397823983e+03,5.04260429489489538914e+01,-1.81693544312966359655e-02,8.04893387521034564535e-02,'measured',1,-7.71507620811462402343e-01,0.572502613067627);
INSERT INTO "velocities" VALUES(4,'H3',120.0,2.34407002579293521188e+03,5.34529559663330360291e+01,1.73473594556661225851e-02,7.78866620162231571011e-02,'measured',1,4.48021292686462402343e-01,2.41595506668090820312e-01);
INSERT INTO "velocities" VALUES(4,'H3',125.0,2.34410980332411509143e+03,5.50682505550238943214e+01,4.18935544634457812662e-02,7.90086440703638426263e-02,'measured',1,4.48021292686462402343e-01,2.41595506668090820312e-01);
INSERT INTO "velocities" VALUES(4,'H3',130.0,2.34375272947810071844e+03,6.48057587609997653999e+01,4.62143103009404754288e-02,0.0843639793451519,'measured',1,4.48021292686462402343e-01,2.41595506668090820312e-01);
INSERT INTO "velocities" VALUES(4,'H3',135.0,2.34311544019371694965e+03,8.72218446804333353856e+01,3.69665793302775824713e-02,0.0883393232882518,'measured',1,-2.41467356681823730468e-01,-3.46028804779052734375e-01);
INSERT INTO "velocities" VALUES(4,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',45.0,2.45662446173919852307e+03,7.93998297089121791731e+01,-3.64350469408636357115e-02,2.10425320850339103717e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',50.0,2.4550118378601755466e+03,7.61959483930729248885e+01,-2.51083660518403029016e-02,1.84503549707893482745e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',55.0,2.46230334897559259847e+03,7.72221586422038086539e+01,-1.81342037065324035438e-02,1.65608608112333438588e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',60.0,2.46440126241296093216e+03,7.78867695445576657675e+01,5.49598779346904819931e-03,1.53994750747390496403e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',65.0,2.46087823653148552696e+03,78.544052310128,3.79359145535662634074e-02,1.49096718524936555638e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',70.0,2.46713021857183321125e+03,8.03700159920675218962e+01,4.27485328338805814496e-02,1.50981555735995504052e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',75.0,2467.71325306788,7.95376874323175542258e+01,2.25983630699477799907e-02,1.56404259837658515808e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',80.0,2.45763610828084119925e+03,7.6478545057009952755e+01,-3.83847338022325068607e-02,1.61303679437260427675e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',85.0,2.45691330072305891014e+03,75.5937565126461,-6.94065335758664581078e-02,1.61292700455033299888e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',90.0,2.45843207441870890755e+03,7.58643615230328833849e+01,-5.55648641458628134159e-02,1.54805904192105131533e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',95.0,2.4606864877791508662e+03,7.56782218403379829379e+01,-5.86277815373126287568e-04,1.45161047923263841763e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',100.0,2.46314551446005816615e+03,7.57357550044050640289e+01,5.44695281503804196177e-02,1.37505414322446423147e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',105.0,2.4585457509814541482e+03,7.5366094306483546461e+01,4.26660534666112312152e-02,1.35259178591386669543e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',110.0,2.46288252845670422165e+03,7.66510852424092803403e+01,4.19263261806301912315e-02,1.45253726186865245173e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',115.0,2.47385787424310410638e+03,7.95152049704836656491e+01,5.61171647049274469054e-02,1.63114943182391253229e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',120.0,2.47052956606058478437e+03,8.06637101080600729154e+01,1.09775657398825110533e-01,1.90237414775215302187e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',125.0,2.4557331700671484213e+03,8.02242535868661121867e+01,1.37336599191306696354e-01,2.25121354915405108565e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',130.0,2.44642896843552898637e+03,80.1523535209395,1.22069024022164462905e-01,2.65026402631060642445e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(4,'wall',135.0,2.45904353603117942846e+03,82.4418506707812,1.21653068218896542873e-01,3.07742064868594233928e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'H1',45.0,2.46017709982092264912e+03,2.77358952847495920934e+01,8.00284740811285644213e-02,1.00791374104485548235e-01,'measured',1,2.70724892616271972656e+00,-1.864337921142578125e+00);
INSERT INTO "velocities" VALUES(5,'H1',50.0,2.46192566453225799715e+03,1.95252039540716566534e+01,1.56079975295142503455e-01,9.75911063306929421612e-02,'measured',1,2.70724892616271972656e+00,-1.864337921142578125e+00);
INSERT INTO "velocities" VALUES(5,'H1',55.0,2.46148778967459520568e+03,1.77978207832686621259e+01,1.45534288830728719688e-01,9.28801022164913586687e-02,'measured',1,2.70724892616271972656e+00,-1.864337921142578125e+00);
INSERT INTO "velocities" VALUES(5,'H1',60.0,2.459900537852544403e+03,1.65477525343372846577e+01,9.06487894131169369416e-02,8.35806439502935621943e-02,'measured',1,6.36231899261474609375e-01,-7.72535800933837890625e-01);
INSERT INTO "velocities" VALUES(5,'H1',65.0,2.45868984987879866813e+03,1.6067781732241623871e+01,3.75473614612653605604e-02,7.82431235825984672249e-02,'measured',1,6.36231899261474609375e-01,-7.72535800933837890625e-01);
INSERT INTO "velocities" VALUES(5,'H1',70.0,2.45737773083698539259e+03,1.58746874058364060289e+01,-1.70850986742188126754e-02,8.01596749476468639628e-02,'measured',1,6.36231899261474609375e-01,-7.72535800933837890625e-01);
INSERT INTO "velocities" VALUES(5,'H1',75.0,2.45604916138972657782e+03,1.57558221591898153235e+01,-0.0706181582999954,8.62310010255005476853e-02,'measured',1,9.06214118003845214843e-01,1.69519186019897460937e+00);
INSERT INTO "velocities" VALUES(5,'H1',80.0,2.45543977493928605336e+03,1.6105853943311007725e+01,-9.97391316397977512053e-02,8.80358640674135384251e-02,'measured',1,9.06214118003845214843e-01,1.69519186019897460937e+00);
INSERT INTO "velocities" VALUES(5,'H1',85.0,2.45533982471949866529e+03,1.57446300528996196987e+01,-0.0918896614453657,8.43475428980432762049e-02,'measured',1,9.06214118003845214843e-01,1.69519186019897460937e+00);
INSERT INTO "velocities" VALUES(5,'H1',90.0,2.45562223789115296307e+03,1.58586735810620442781e+01,-5.32310858127660324612e-02,8.0461680391266318657e-02,'measured',1,-7.57798552513122558593e-01,0.430452823638916);
INSERT INTO "velocities" VALUES(5,'H1',95.0,2.45592320423763067088e+03,1.59841649620598715841e+01,-8.21377601206707552705e-03,7.88052471604813176142e-02,'measured',1,-7.57798552513122558593e-01,0.430452823638916);
INSERT INTO "velocities" VALUES(5,'H1',100.0,2.45582526157654729105e+03,1.56303071956503139006e+01,1.42414857152495244463e-02,7.55287942534221407031e-02,'measured',1,-7.57798552513122558593e-01,0.430452823638916);
INSERT INTO "velocities" VALUES(5,'H1',105.0,2.45511635283573650674e+03,1.59388553463990056968e+01,8.10445223236033740477e-03,6.8823324730062931942e-02,'measured',1,-2.53539681434631347656e+00,3.76042723655700683593e-01);
INSERT INTO "velocities" VALUES(5,'H1',110.0,2.45441903343396279515e+03,1.58190951508517798629e+01,-8.41129338897683709319e-03,6.76773718076857239145e-02,'measured',1,-2.53539681434631347656e+00,3.76042723655700683593e-01);
INSERT INTO "velocities" VALUES(5,'H1',115.0,2.45449556567979334424e+03,1.63721891550702842717e+01,-1.29022856079741288226e-02,7.36075599313722878092e-02,'measured',1,-2.53539681434631347656e+00,3.76042723655700683593e-01);
INSERT INTO "velocities" VALUES(5,'H1',120.0,2.45488351565554694397e+03,1.75469414717698377614e+01,-1.47125507879986017201e-03,7.77329535878320820874e-02,'measured',1,-3.83069813251495361328e+00,8.426189422607421875e-01);
INSERT INTO "velocities" VALUES(5,'H1',125.0,2.45491467659064846874e+03,1.8543050116409375505e+01,-2.2791742599004294334e-03,7.89028129627488139519e-02,'measured',1,-3.83069813251495361328e+00,8.426189422607421875e-01);
INSERT INTO "velocities" VALUES(5,'H1',130.0,2.45484228148108331877e+03,2.5369382562821609639e+01,-2.87251310943537063735e-02,8.47757628377409921949e-02,'measured',1,-3.83069813251495361328e+00,8.426189422607421875e-01);
INSERT INTO "velocities" VALUES(5,'H1',135.0,2.45532643047036935966e+03,4.05361996177166759034e+01,-4.85992082402408875907e-02,0.0908551448841036,'measured',1,3.61217260360717773437e+00,-1.31475925445556640625e-01);
INSERT INTO "velocities" VALUES(5,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'H2',45.0,2.40413375281665321375e+03,4.39245756179976467583e+01,1.23810830560122653309e-02,1.00167249419945050825e-01,'measured',1,-2.32756137847900390625e-02,-1.35821104049682617187e-01);
INSERT INTO "velocities" VALUES(5,'H2',50.0,2.40595373495354124325e+03,3.17754725289529034166e+01,4.51915833312055426063e-02,1.45121103739153378686e-01,'measured',1,-2.32756137847900390625e-02,-1.35821104049682617187e-01);
INSERT INTO "velocities" VALUES(5,'H2',55.0,2.39685807948523961377e+03,3.34308871169424293157e+01,-3.76156772193192434627e-01,7.17812845500699459044e-01,'measured',1,-2.32756137847900390625e-02,-1.35821104049682617187e-01);
INSERT INTO "velocities" VALUES(5,'H2',60.0,2.34494665032548027733e+03,3.10256801038038894087e+01,-2.54102456066074289253e+00,7.13509538519745745155e-01,'measured',1,-3.47822904586792,-9.28491353988647460937e-01);
INSERT INTO "velocities" VALUES(5,'H2',65.0,2.33466170565632273798e+03,2.57208727530953460424e+01,-2.93343170928473950809e+00,3.17142880478158806223e-01,'measured',1,-3.47822904586792,-9.28491353988647460937e-01);
INSERT INTO "velocities" VALUES(5,'H2',70.0,2.33222175203071719804e+03,2.50922294110761434637e+01,-2.96515232586368471245e+00,3.00380665598970197915e-01,'measured',1,-3.47822904586792,-9.28491353988647460937e-01);
INSERT INTO "velocities" VALUES(5,'H2',75.0,2.32949060780738273013e+03,2.48129244647745110801e+01,-2.998150273168465052e+00,3.00263478366972369482e-01,'measured',1,2.76496410369873046875e+00,-2.8932094573974609375e-02);
INSERT INTO "velocities" VALUES(5,'H2',80.0,2.328284800154241566e+03,2.52512923756937901487e+01,-3.00380170134531,2.99683464395147869385e-01,'measured',1,2.76496410369873046875e+00,-2.8932094573974609375e-02);
INSERT INTO "velocities" VALUES(5,'H2',85.0,2.32911897929532460686e+03,2.4719622578243203748e+01,-2.96541354029306036821e+00,2.97391392138068255679e-01,'measured',1,2.76496410369873046875e+00,-2.8932094573974609375e-02);
INSERT INTO "velocities" VALUES(5,'H2',90.0,2.33091572437418335537e+03,2.48849167023856914231e+01,-2.8963970747736822453e+00,2.95480251437975238726e-01,'measured',1,-4.39651608467102050781e+00,-6.584644317626953125e-01);
INSERT INTO "velocities" VALUES(5,'H2',95.0,2.33214824032014485049e+03,2.51944404706899085502e+01,-2.82439662645177502753e+00,3.13065647925415524444e-01,'measured',1,-4.39651608467102050781e+00,-6.584644317626953125e-01);
INSERT INTO "velocities" VALUES(5,'H2',100.0,2.34070441480036151916e+03,2.91862167506443768169e+01,-2.41595069565833098224e+00,7.15324107001503395331e-01,'measured',1,-4.39651608467102050781e+00,-6.584644317626953125e-01);
INSERT INTO "velocities" VALUES(5,'H2',105.0,2.39170337267950208108e+03,2.98721339886091818982e+01,-2.1068281375861142024e-01,7.06475206643192188415e-01,'measured',1,-1.45116448402404785156e+00,1.54769420623779296875e+00);
INSERT INTO "velocities" VALUES(5,'H2',110.0,2399.71564524485,2.48884364399486770471e+01,1.9554301312325605977e-01,1.49133417315749638998e-01,'measured',1,-1.45116448402404785156e+00,1.54769420623779296875e+00);
INSERT INTO "velocities" VALUES(5,'H2',115.0,2.39753228228814850814e+03,2.58451993949258529426e+01,1.3144946894882991728e-01,0.0836734135030431,'measured',1,-1.45116448402404785156e+00,1.54769420623779296875e+00);
INSERT INTO "velocities" VALUES(5,'H2',120.0,2395.6945068079,2.80632778009093222229e+01,2.53000237350198275976e-02,7.57557178256372532043e-02,'measured',1,2.3281574249267578125e-02,2.799129486083984375e+00);
INSERT INTO "velocities" VALUES(5,'H2',125.0,2.39459097631390204689e+03,2.98775388437889759529e+01,-5.56092189427981331562e-02,8.3745867853723884866e-02,'measured',1,2.3281574249267578125e-02,2.799129486083984375e+00);
INSERT INTO "velocities" VALUES(5,'H2',130.0,2.39511319755355589228e+03,4.01087581459167097364e+01,-6.61260463871937709257e-02,9.49186977136465825921e-02,'measured',1,2.3281574249267578125e-02,2.799129486083984375e+00);
INSERT INTO "velocities" VALUES(5,'H2',135.0,2.39681592673743352854e+03,6.20944400243103871144e+01,-1.85493905936806591228e-02,1.0637764505291533168e-01,'measured',1,5.21110296249389648437e+00,4.010868072509765625e+00);
INSERT INTO "velocities" VALUES(5,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'H3',45.0,2.3530289619036957446e+03,6.90176140658285106619e+01,1.54048280325280728675e-02,1.24987089604634074579e-01,'measured',1,1.95885598659515380859e+00,-1.92833542823791503906e+00);
INSERT INTO "velocities" VALUES(5,'H3',50.0,2.35346234229210494949e+03,5.67608286160692045987e+01,3.22237424226878843569e-02,1.06990083605604066607e-01,'measured',1,1.95885598659515380859e+00,-1.92833542823791503906e+00);
INSERT INTO "velocities" VALUES(5,'H3',55.0,2.35363670347829474858e+03,5.41569507712713402733e+01,5.14312412893236370337e-02,1.00295497576124631455e-01,'measured',1,1.95885598659515380859e+00,-1.92833542823791503906e+00);
INSERT INTO "velocities" VALUES(5,'H3',60.0,2.35376621684917608934e+03,5.12760878971733617941e+01,6.74878338686291101566e-02,9.45242303406327727399e-02,'measured',1,-1.54303908348083496093e+00,-2.66448855400085449218e+00);
INSERT INTO "velocities" VALUES(5,'H3',65.0,2.35367236376379241843e+03,4.86778874697193799639e+01,6.81044545065567774599e-02,8.98052276412005662242e-02,'measured',1,-1.54303908348083496093e+00,-2.66448855400085449218e+00);
INSERT INTO "velocities" VALUES(5,'H3',70.0,2.35263052670084334746e+03,4.76212217732319516034e+01,4.48257082116709781871e-02,8.83030301758629121433e-02,'measured',1,-1.54303908348083496093e+00,-2.66448855400085449218e+00);
INSERT INTO "velocities" VALUES(5,'H3',75.0,2.35062378878073786826e+03,4.73384024111946075672e+01,1.05550593772818501747e-02,9.06738458285647752621e-02,'measured',1,1.15373730659484863281e+00,6.51800632476806640625e-01);
INSERT INTO "velocities" VALUES(5,'H3',80.0,2.34808385889949249752e+03,47.9121471555025,-7.71248401498780822294e-03,9.62840638316927455164e-02,'measured',1,1.15373730659484863281e+00,6.51800632476806640625e-01);
INSERT INTO "velocities" VALUES(5,'H3',85.0,2.34634013013524554474e+03,4.76167252145440684802e+01,5.27580812590411341034e-03,9.77940129715967748635e-02,'measured',1,1.15373730659484863281e+00,6.51800632476806640625e-01);
INSERT INTO "velocities" VALUES(5,'H3',90.0,2.34561794152255561132e+03,4.79859958440776424026e+01,3.97919006406954878229e-02,9.18039491043883826293e-02,'measured',1,-4.1843324899673461914e+00,-2.90197134017944335937e-01);
INSERT INTO "velocities" VALUES(5,'H3',95.0,2.34610036941441103407e+03,4.82947205005877222561e+01,7.51543290482548087538e-02,8.63439036244150748267e-02,'measured',1,-4.1843324899673461914e+00,-2.90197134017944335937e-01);
INSERT INTO "velocities" VALUES(5,'H3',100.0,2.34713670771446231816e+03,4.78131247015199178918e+01,0.0987887131494114,8.37923095357743785704e-02,'measured',1,-4.1843324899673461914e+00,-2.90197134017944335937e-01);
INSERT INTO "velocities" VALUES(5,'H3',105.0,2.34795152612778110787e+03,4.8123793986077984643e+01,1.09186967591745620609e-01,8.38020374991729349867e-02,'measured',1,-2.0515918731689453125e-02,1.44522786140441894531e+00);
INSERT INTO "velocities" VALUES(5,'H3',110.0,2.34787123355684479984e+03,4.83343009270467547375e+01,1.07935234894784848336e-01,8.54392132659592268284e-02,'measured',1,-2.0515918731689453125e-02,1.44522786140441894531e+00);
INSERT INTO "velocities" VALUES(5,'H3',115.0,2.34677423310004132882e+03,5.04870993065625057755e+01,9.62308438382519781839e-02,0.0843224373169855,'measured',1,-2.0515918731689453125e-02,1.44522786140441894531e+00);
INSERT INTO "velocities" VALUES(5,'H3',120.0,2345.465734734,5.34858297319376489991e+01,0.0768998064538895,7.92301077543261372815e-02,'measured',1,6.92653656005859375e-01,2.00532674789428710937e+00);
INSERT INTO "velocities" VALUES(5,'H3',125.0,2.34439605028726782628e+03,5.50702576037019184704e+01,5.41099993490057329381e-02,7.27836770053892911924e-02,'measured',1,6.92653656005859375e-01,2.00532674789428710937e+00);
INSERT INTO "velocities" VALUES(5,'H3',130.0,2.34340054031812724134e+03,6.47893848304596389189e+01,0.0311806458135111,7.4486944746550931562e-02,'measured',1,6.92653656005859375e-01,2.00532674789428710937e+00);
INSERT INTO "velocities" VALUES(5,'H3',135.0,2.34250400694620202553e+03,8.71985413752911142637e+01,0.0108620493110001,8.73338024926094413924e-02,'measured',1,4.35599684715271,8.49860906600952148437e-01);
INSERT INTO "velocities" VALUES(5,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',45.0,2.45613108025365590937e+03,7.93999272875641821673e+01,-5.65114456517079588593e-02,2.20179955426742152146e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',50.0,2.4538297630913393733e+03,7.61685055651282709714e+01,-7.32457294221888766116e-02,1.90641572888697902188e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',55.0,2.46097560870012875967e+03,7.71853388588173743283e+01,-7.20471182501514206819e-02,1.69184865885342372582e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',60.0,2.46396009413948058872e+03,7.78774726130194210309e+01,-1.24066373497488946497e-02,1.57789481496185407527e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',65.0,2.46034143681212572117e+03,7.85274140987343116648e+01,1.61143001692787279921e-02,1.49494385256772138736e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',70.0,2.46543433359569416998e+03,8.03054326754527352232e+01,-2.60200278733413448151e-02,1.42470793481228985566e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',75.0,2.46489003053068927323e+03,7.94245882417361457336e+01,-0.0918339169268978,1.36518575680819181927e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',80.0,2.4551921528210773431e+03,7.63681379693481119383e+01,-1.37789903905916055748e-01,1.31470574345541185712e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',85.0,2.45584817088842464723e+03,7.55215896197526177519e+01,-1.12728801586903237819e-01,1.27068628394569366202e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',90.0,2.45868866788809418717e+03,75.8377706869703,-4.51333823798583111397e-02,1.23762875998660384913e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',95.0,2.46049149163594574937e+03,75.6479556186186,-8.51069244334201613355e-03,1.2248817905923539695e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',100.0,2.4618548318914213269e+03,7.56821126168258473398e+01,2.04121688087699482139e-03,1.24103807663664508775e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',105.0,2.45693727044942943397e+03,7.53104519211740495174e+01,-2.27859238474792391571e-02,1.291941680000957271e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',110.0,2.46092662638854471884e+03,7.65830358808315310188e+01,-0.0375221283612337,1.38749225907091155995e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',115.0,2.47185795356685457596e+03,7.94404764590684635532e+01,-2.47703832768619847115e-02,1.5442859391533228508e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',120.0,2.46944130970571313807e+03,8.06117357024123890561e+01,6.56777841976374787691e-02,1.78340038931775718422e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',125.0,2.45589307352726700633e+03,8.02067598600233822025e+01,0.143856976406731,0.211248551112865,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',130.0,2.44735631741631141271e+03,8.01579012474918641863e+01,1.60021525345999116041e-01,2.52235237537635215154e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(5,'wall',135.0,2.46021289795961456544e+03,82.460593284865,1.69264445404571084452e-01,2.98664381012249458002e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'H1',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'H1',45.0,2.46489181681269974434e+03,2.78607463028806208167e+01,2.71823207402821509504e-01,1.29617535420979257398e-01,'measured',1,2.15654969215393066406e+00,-1.1298567056655883789e+00);
INSERT INTO "velocities" VALUES(6,'H1',50.0,2.46438472499950239581e+03,1.96072689559657078461e+01,2.56119493290984934219e-01,1.16605987019755941158e-01,'measured',1,2.15654969215393066406e+00,-1.1298567056655883789e+00);
INSERT INTO "velocities" VALUES(6,'H1',55.0,2.46303988627545959386e+03,1.78532723455393380618e+01,2.08681278230171685095e-01,0.10605879308628,'measured',1,2.15654969215393066406e+00,-1.1298567056655883789e+00);
INSERT INTO "velocities" VALUES(6,'H1',60.0,2.4613023439726080142e+03,1.66218458786028939751e+01,1.47686739474561790075e-01,1.02692245217354219399e-01,'measured',1,7.87627696990966796875e-01,-7.81047344207763671875e-01);
INSERT INTO "velocities" VALUES(6,'H1',65.0,2.46049604425683537565e+03,1.61740500879464299543e+01,1.11036604378900172207e-01,1.05711342629924986979e-01,'measured',1,7.87627696990966796875e-01,-7.81047344207763671875e-01);
INSERT INTO "velocities" VALUES(6,'H1',70.0,2.4604703453228885337e+03,1.59926507850781831621e+01,1.0874358736230327338e-01,1.07768636469131054433e-01,'measured',1,7.87627696990966796875e-01,-7.81047344207763671875e-01);
INSERT INTO "velocities" VALUES(6,'H1',75.0,2.46061522773282285916e+03,1.58584243000978730719e+01,1.1516158678279708738e-01,1.06319027814574390555e-01,'measured',1,-3.02907824516296386718e-01,1.13312602043151855468e+00);
INSERT INTO "velocities" VALUES(6,'H1',80.0,2.46041755605114531146e+03,1.61799827445076473964e+01,1.02783299044784115494e-01,1.0000356334759161192e-01,'measured',1,-3.02907824516296386718e-01,1.13312602043151855468e+00);
INSERT INTO "velocities" VALUES(6,'H1',85.0,2.45927275301453028078e+03,1.58003751975927020367e+01,0.068141724067039,9.34500131313867193894e-02,'measured',1,-3.02907824516296386718e-01,1.13312602043151855468e+00);
INSERT INTO "velocities" VALUES(6,'H1',90.0,2.4576766814231541503e+03,1.59162113639036846275e+01,3.03872288334394724529e-02,9.38944591143911905239e-02,'measured',1,-1.5957266092300415039e+00,-5.80778717994689941406e-01);
INSERT INTO "velocities" VALUES(6,'H1',95.0,2.45640213903304811533e+03,1.60432228907294955884e+01,1.12858343975563713001e-02,9.58276087861827663427e-02,'measured',1,-1.5957266092300415039e+00,-5.80778717994689941406e-01);
INSERT INTO "velocities" VALUES(6,'H1',100.0,2.45585014348691174743e+03,1.56794599095574636038e+01,1.52548091917781292181e-02,0.0908237134804725,'measured',1,-1.5957266092300415039e+00,-5.80778717994689941406e-01);
INSERT INTO "velocities" VALUES(6,'H1',105.0,2455.63256990585,15.9799900696613,2.9132331668013655701e-02,8.20973678657236638489e-02,'measured',1,-3.80834341049194335937e+00,5.18494844436645507812e-01);
INSERT INTO "velocities" VALUES(6,'H1',110.0,2.45556178073076671357e+03,1.58555641041526467209e+01,3.81435597722301622525e-02,7.81974825572494536274e-02,'measured',1,-3.80834341049194335937e+00,5.18494844436645507812e-01);
INSERT INTO "velocities" VALUES(6,'H1',115.0,2.45574039883905697939e+03,16.3971196688719,3.78076266337901145675e-02,7.95485019345729127415e-02,'measured',1,-3.80834341049194335937e+00,5.18494844436645507812e-01);
INSERT INTO "velocities" VALUES(6,'H1',120.0,2.45563114781383637829e+03,1.75591233729545592723e+01,0.0289831902724913,8.02775050545200680174e-02,'measured',1,-3.04022431373596191406e+00,1.06961131095886230468e+00);
INSERT INTO "velocities" VALUES(6,'H1',125.0,2.45514604753573621558e+03,1.85526484545457961417e+01,7.14541690600700718505e-03,0.0819149773680171,'measured',1,-3.04022431373596191406e+00,1.06961131095886230468e+00);
INSERT INTO "velocities" VALUES(6,'H1',130.0,2.45487021048689166486e+03,2.53800199630381939641e+01,-2.75877471012653252557e-02,8.97669652452277311294e-02,'measured',1,-3.04022431373596191406e+00,1.06961131095886230468e+00);
INSERT INTO "velocities" VALUES(6,'H1',135.0,2.45501000811881613127e+03,4.0543201833090556363e+01,-6.14801257781683041514e-02,0.0994742887836657,'measured',1,3.11063528060913085937e+00,2.09438800811767578125e+00);
INSERT INTO "velocities" VALUES(6,'H2',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'H2',45.0,2.40444144682212709081e+03,4.40429206744131107598e+01,2.51812070492629658247e-02,1.64916656410997841675e-01,'measured',1,-3.59075665473938,-6.80828094482421875e-01);
INSERT INTO "velocities" VALUES(6,'H2',50.0,2.40491218222387715276e+03,32.5091445885874,1.88138128138781723919e-03,3.22651046009842790152e-01,'measured',1,-3.59075665473938,-6.80828094482421875e-01);
INSERT INTO "velocities" VALUES(6,'H2',55.0,2.38190493352618341306e+03,4.83146182874462937206e+01,-9.9767453394047356241e-01,1.62320345245937347478e+00,'measured',1,-3.59075665473938,-6.80828094482421875e-01);
INSERT INTO "velocities" VALUES(6,'H2',60.0,2.25880901786979711685e+03,4.46437072626983919585e+01,-6.12101449550043241742e+00,1.54021436814651457858e+00,'measured',1,-2.03330218791961669921e+01,-5.21363019943237304687e+00);
INSERT INTO "velocities" VALUES(6,'H2',65.0,2.23722166435044209726e+03,2.88983090129627981932e+01,-6.98462696414864403493e+00,6.97006797226650709475e-01,'measured',1,-2.03330218791961669921e+01,-5.21363019943237304687e+00);
INSERT INTO "velocities" VALUES(6,'H2',70.0,2.2356756222289595826e+03,2.80137550311425407309e+01,-6.98206838055861478409e+00,6.63219508189057616043e-01,'measured',1,-2.03330218791961669921e+01,-5.21363019943237304687e+00);
INSERT INTO "velocities" VALUES(6,'H2',75.0,2.23327030271599824128e+03,2.78024142891708692104e+01,-7.0048406388057422589e+00,6.64811154350962274506e-01,'measured',1,8.03089141845703125e+00,1.39253139495849609375e+00);
INSERT INTO "velocities" VALUES(6,'H2',80.0,2.23098735800833719621e+03,2.82148087181887738958e+01,-7.05720702002059496749e+00,6.69337879535732760416e-01,'measured',1,8.03089141845703125e+00,1.39253139495849609375e+00);
INSERT INTO "velocities" VALUES(6,'H2',85.0,2.22959831635589489449e+03,2.78554217366971599298e+01,-7.1115934728635981088e+00,6.75202303104529666377e-01,'measured',1,8.03089141845703125e+00,1.39253139495849609375e+00);
INSERT INTO "velocities" VALUES(6,'H2',90.0,2.22890756168827556399e+03,2.803938294808543219e+01,-7.14595445730997802513e+00,6.79392484682074360158e-01,'measured',1,-1.9774156808853149414e+01,-5.29068112373352050781e+00);
INSERT INTO "velocities" VALUES(6,'H2',95.0,2.22861905467071937884e+03,2.864965171551351375e+01,-7.13823521883641909369e+00,7.12871650548273616543e-01,'measured',1,-1.9774156808853149414e+01,-5.29068112373352050781e+00);
INSERT INTO "velocities" VALUES(6,'H2',100.0,2.24957737531427619617e+03,4.34469987489400537566e+01,-6.21504017399695563028e+00,1.54465222082957631677e+00,'measured',1,-1.9774156808853149414e+01,-5.29068112373352050781e+00);
INSERT INTO "velocities" VALUES(6,'H2',105.0,2.37635694635482968813e+03,4.56230044559128344872e+01,-8.50983539041416658932e-01,1.60705492115554715581e+00,'measured',1,3.44371795654296875e-01,-4.45842742919921875e-02);
INSERT INTO "velocities" VALUES(6,'H2',110.0,2.39746529483490576238e+03,2.57826583998778069428e+01,1.01583930204007799602e-01,3.21271542247337560382e-01,'measured',1,3.44371795654296875e-01,-4.45842742919921875e-02);
INSERT INTO "velocities" VALUES(6,'H2',115.0,2.39642435711263033235e+03,2.59285894560350165254e+01,8.5177660828739121257e-02,1.24908248863904933201e-01,'measured',1,3.44371795654296875e-01,-4.45842742919921875e-02);
INSERT INTO "velocities" VALUES(6,'H2',120.0,2.39597221615287071468e+03,2.80921443846754108619e+01,3.68949747904245839436e-02,9.08172204268732907728e-02,'measured',1,1.72791719436645507812e+01,4.24773693084716796875e+00);
INSERT INTO "velocities" VALUES(6,'H2',125.0,2396.00784227417,2.9891149052847044488e+01,3.52731277311058022405e-03,8.12279273897295872597e-02,'measured',1,1.72791719436645507812e+01,4.24773693084716796875e+00);
INSERT INTO "velocities" VALUES(6,'H2',130.0,2.39689171068903260678e+03,4.01274992032243247317e+01,0.00808076257996504,0.0864868847034616,'measured',1,1.72791719436645507812e+01,4.24773693084716796875e+00);
INSERT INTO "velocities" VALUES(6,'H2',135.0,2.39823521284588241542e+03,6.21258392179651508513e+01,4.06551074946026602674e-02,1.00838737843468112531e-01,'measured',1,2.24834322929382324218e+01,6.01780414581298828125e+00);
INSERT INTO "velocities" VALUES(6,'H3',40.0,NULL,NULL,NULL,NULL,'not measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'H3',45.0,2.34870040947610959837e+03,6.90586999250792388238e+01,-1.6858012513786269082e-01,2.39680828590778466358e-01,'measured',1,2.10148990154266357421e+01,-1.97369158267974853515e+00);
INSERT INTO "velocities" VALUES(6,'H3',50.0,2.34930143707700699452e+03,5.68525528776259321279e+01,-1.44632540326372627248e-01,2.25380745382290775813e-01,'measured',1,2.10148990154266357421e+01,-1.97369158267974853515e+00);
INSERT INTO "velocities" VALUES(6,'H3',55.0,2350.46862840492,5.42439875651991414411e+01,-8.32413889014671504185e-02,2.03321617194865328359e-01,'measured',1,2.10148990154266357421e+01,-1.97369158267974853515e+00);
INSERT INTO "velocities" VALUES(6,'H3',60.0,2.35202026259402146028e+03,5.13570162029348509236e+01,-6.73927285738118442282e-03,1.76014937296026213742e-01,'measured',1,4.87077236175537109375e+00,-4.62823808193206787109e+00);
INSERT INTO "velocities" VALUES(6,'H3',65.0,2.35314265724497317933e+03,4.87706773933392128111e+01,4.55835938840243315439e-02,1.62276524385280340734e-01,'measured',1,4.87077236175537109375e+00,-4.62823808193206787109e+00);
INSERT INTO "velocities" VALUES(6,'H3',70.0,2.35273879953956929962e+03,4.77331698616806079362e+01,4.9429974438908175216e-02,1.63475706394287906286e-01,'measured',1,4.87077236175537109375e+00,-4.62823808193206787109e+00);
INSERT INTO "velocities" VALUES(6,'H3',75.0,2.35060164966171669231e+03,4.74561041318773391139e+01,9.6131197983462257639e-03,1.68805254103547741628e-01,'measured',1,3.15838694572448730468e+01,5.55956363677978515625e+00);
INSERT INTO "velocities" VALUES(6,'H3',80.0,2.34691804685231227272e+03,4.80190132875157686936e+01,-5.73581612634432858044e-02,1.78844183386697608284e-01,'measured',1,3.15838694572448730468e+01,5.55956363677978515625e+00);
INSERT INTO "velocities" VALUES(6,'H3',85.0,2.342958438571763054e+03,4.77160189898391209331e+01,-1.38858025311372479393e-01,1.96459829293561760721e-01,'measured',1,3.15838694572448730468e+01,5.55956363677978515625e+00);
INSERT INTO "velocities" VALUES(6,'H3',90.0,2.33948780334266120918e+03,4.80965236354326250997e+01,-2.2165636720496983969e-01,2.22633261908220914104e-01,'measured',1,-1.43765598535537719726e+01,6.28715753555297851562e-01);
INSERT INTO "velocities" VALUES(6,'H3',95.0,2.33758412622105151974e+03,4.84554234403941421751e+01,-2.88114166617969846839e-01,2.57769924873440192669e-01,'measured',1,-1.43765598535537719726e+01,6.28715753555297851562e-01);
INSERT INTO "velocities" VALUES(6,'H3',100.0,2.33714957814498166047e+03,4.80796178759406913618e+01,-0.327134314401778,2.9790745597758994112e-01,'measured',1,-1.43765598535537719726e+01,6.28715753555297851562e-01);
INSERT INTO "velocities" VALUES(6,'H3',105.0,NULL,NULL,NULL,NULL,'lost signal',1,-8.58677722513675689697e+01,1.63022279739379882812e+00);
INSERT INTO "velocities" VALUES(6,'H3',110.0,NULL,NULL,NULL,NULL,'lost signal',1,-8.58677722513675689697e+01,1.63022279739379882812e+00);
INSERT INTO "velocities" VALUES(6,'H3',115.0,NULL,NULL,NULL,NULL,'lost signal',1,-8.58677722513675689697e+01,1.63022279739379882812e+00);
INSERT INTO "velocities" VALUES(6,'H3',120.0,NULL,NULL,NULL,NULL,'lost signal',1,-9.5615023188292980194e+01,-1.93774700164794921875e+00);
INSERT INTO "velocities" VALUES(6,'H3',125.0,NULL,NULL,NULL,NULL,'lost signal',1,-9.5615023188292980194e+01,-1.93774700164794921875e+00);
INSERT INTO "velocities" VALUES(6,'H3',130.0,NULL,NULL,NULL,NULL,'lost signal',1,-9.5615023188292980194e+01,-1.93774700164794921875e+00);
INSERT INTO "velocities" VALUES(6,'H3',135.0,NULL,NULL,NULL,NULL,'lost signal',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',45.0,2.46008391253455829437e+03,7.95711614436363561236e+01,1.04334956643259424424e-01,2.45115532265043095661e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',50.0,2.45785935602655308688e+03,7.63441272899251401886e+01,0.0908504719949299,2.21938681408777954695e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',55.0,2.46425026020941868409e+03,7.73376645506160258474e+01,6.09201572350892561757e-02,2.03347172282259847087e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',60.0,2.46516623387002891841e+03,77.9592119806663,3.65385583145139136718e-02,1.90046918927668256893e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',65.0,2.46055583350573169802e+03,78.5738819709433,2.48298076563457925658e-02,1.80665759370652323489e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',70.0,2.46608839747932688632e+03,8.03631074719086342401e+01,5.02426491699736743612e-04,1.72970146000305746714e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',75.0,2.4662449337734647088e+03,7.95010179260877407596e+01,-3.69162952362556140428e-02,1.64974798180669846026e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',80.0,2.45635547218766078e+03,7.64319123240451148149e+01,-9.04731825400850731e-02,1.55810270556492269644e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',85.0,2.4565698021107050409e+03,75.5646726276662,-8.33777307594707473015e-02,1.46213601472628268451e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',90.0,2.45991594215526083642e+03,7.58957334340148719303e+01,4.7598949919569477629e-03,1.42745549191811454958e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',95.0,2.4622861324622444955e+03,7.57254484993305538882e+01,6.44214065310899641758e-02,1.43548994223006431969e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',100.0,2.46397647853514445166e+03,7.57728331722138648274e+01,8.82237944905606141787e-02,1.47658145247303640434e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',105.0,2.45873750351206535932e+03,7.53970434067062456051e+01,5.04688101886197060252e-02,1.56706057177420948756e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',110.0,2.46231911125139595248e+03,7.66679553453078597166e+01,1.90404021086942876195e-02,1.72602204728824870638e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',115.0,2.47261509540706310873e+03,7.95207749915083468312e+01,5.85250474873788562035e-03,1.96004941174520885827e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',120.0,2.46822268082240134389e+03,8.06441174141922658726e+01,1.62970094058856318497e-02,2.25557846873276429677e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',125.0,2.4533104825130944847e+03,8.02065416545863456559e+01,3.8546762399582767955e-02,2.58764913044468969349e-01,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',130.0,2.44440350186912382915e+03,8.01481078694826578646e+01,3.91751791634087354054e-02,0.29460660604425,'measured',1,NULL,NULL);
INSERT INTO "velocities" VALUES(6,'wall',135.0,2.45704813344297645009e+03,8.24354688856711845766e+01,4.04088760197041096944e-02,3.33295028973567608598e-01,'measured',1,NULL,NULL);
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
	to_m DOUBLE NOT NULL, next_level_earliest DATETIME, next_level_latest DATETIME, one_step BOOLEAN, open_ends TEXT, side TEXT, total_change_pct DOUBLE, across JSON, 
	CONSTRAINT pk_zones PRIMARY KEY (id), 
	CONSTRAINT fk_zones_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT fk_zones_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "zones" VALUES(1,1,5,1,'watch','2025-03-15 00:00:00.000000',0,1.99010530907538090161e+01,3.80505011106906039231e+01,1.56592411911424700399e-01,'boreholes',1,'2025-04-20 00:00:00.000000',80.0,-3.00380170134531,2.99683464395147869385e-01,-1.84692247064438319625e+01,4.30375004221226209466e+00,'warning','2025-04-23 11:27:01.430292','H2',60.0,100.0,'2025-03-23 21:54:16.255271','2025-05-29 18:24:48.003276',0,NULL,'roof',-3.00380170134531,NULL);
INSERT INTO "zones" VALUES(2,1,6,1,'warning','2025-03-15 00:00:00.000000',1,1.9792552804714187431e+01,3.8075378402767896091e+01,1.58873563192403616239e-01,'boreholes',1,'2025-04-20 00:00:00.000000',90.0,-7.14595445730997802513e+00,6.79392484682074360158e-01,-3.72108482214541282919e+01,7.18856052303907056e+00,'critical','2025-05-13 00:20:45.432525','H2',60.0,100.0,'2025-04-23 09:52:25.160387','2025-05-31 01:31:12.536569',0,NULL,'roof',-7.14595445730997802513e+00,NULL);
CREATE INDEX ix_alerts_line_id ON alerts (line_id);
CREATE INDEX ix_alerts_state ON alerts (state);
CREATE INDEX ix_deliveries_line_id ON deliveries (line_id);
CREATE INDEX ix_deliveries_sha256 ON deliveries (sha256);
CREATE INDEX ix_deliveries_status ON deliveries (status);
CREATE INDEX ix_surveys_status ON surveys (status);
CREATE INDEX ix_alert_events_alert_id ON alert_events (alert_id);
CREATE INDEX ix_survey_deliveries_delivery_id ON survey_deliveries (delivery_id);
CREATE INDEX ix_zones_line_id_standing ON zones (line_id, standing);
CREATE INDEX ix_zones_survey_id ON zones (survey_id);
CREATE INDEX ix_retirements_line_id ON retirements (line_id);
CREATE INDEX ix_events_line_id ON events (line_id);
CREATE INDEX ix_uploads_sha256 ON uploads (sha256);
CREATE INDEX ix_outbox_copy_of ON outbox (copy_of);
CREATE INDEX ix_outbox_state ON outbox (state);
CREATE INDEX ix_outbox_alert_id ON outbox (alert_id);
CREATE INDEX ix_decisions_survey_id ON decisions (survey_id);
CREATE INDEX ix_findings_line_id ON findings (line_id);
COMMIT;