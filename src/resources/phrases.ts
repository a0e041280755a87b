// The words that panpress itself puts on a page. The translations are a model's.

import { entryOf } from '../base/json.js';
import { translationNames } from './terms.js';

const NAMES = [
  'search',
  'previous',
  'next',
  'contents',
  'menu',
  'skip',
  'copy',
  'copied',
  'loading',
  'results',
  'noResults',
  'allPages',
  'otherPages',
  'notFound',
  'frontPage',
  'repository',
  'version',
  'chapter',
  'section',
  'sectionLink',
  'book',
] as const;

export type Phrases = Record<(typeof NAMES)[number], string>;

/** For each language, in that order. */
const PHRASES: Readonly<Record<string, string>> = {
  en: 'Search;Previous;Next;On this page;Menu;Skip to the content;Copy;Copied;Loading…;Results: #;No results;All pages;Other pages;Page not found;Front page;Repository;Version;Chapter #;Section #;Link to this section;# of all pages',
  ar: 'بحث;السابق;التالي;في هذه الصفحة;القائمة;انتقل إلى المحتوى;نسخ;تم النسخ;جارٍ التحميل…;النتائج: #;لا توجد نتائج;كل الصفحات;صفحات أخرى;الصفحة غير موجودة;الصفحة الرئيسية;المستودع;الإصدار;الفصل #;القسم #;رابط إلى هذا القسم;# لكل الصفحات',
  bn: 'খুঁজুন;পূর্ববর্তী;পরবর্তী;এই পাতায়;মেনু;মূল লেখায় যান;কপি;কপি হয়েছে;লোড হচ্ছে…;ফলাফল: #;কোনো ফলাফল নেই;সব পাতা;অন্যান্য পাতা;পাতাটি পাওয়া যায়নি;প্রথম পাতা;রিপোজিটরি;সংস্করণ;অধ্যায় #;অনুচ্ছেদ #;এই অংশের লিংক;সব পাতার #',
  cs: 'Hledat;Předchozí;Další;Na této stránce;Nabídka;Přejít na obsah;Kopírovat;Zkopírováno;Načítání…;Výsledky: #;Žádné výsledky;Všechny stránky;Další stránky;Stránka nenalezena;Úvodní stránka;Repozitář;Verze;Kapitola #;Oddíl #;Odkaz na tento oddíl;# všech stránek',
  de: 'Suchen;Zurück;Weiter;Auf dieser Seite;Menü;Zum Inhalt springen;Kopieren;Kopiert;Wird geladen…;Treffer: #;Keine Treffer;Alle Seiten;Weitere Seiten;Seite nicht gefunden;Startseite;Repository;Version;Kapitel #;Abschnitt #;Link zu diesem Abschnitt;# aller Seiten',
  es: 'Buscar;Anterior;Siguiente;En esta página;Menú;Saltar al contenido;Copiar;Copiado;Cargando…;Resultados: #;Sin resultados;Todas las páginas;Otras páginas;Página no encontrada;Inicio;Repositorio;Versión;Capítulo #;Sección #;Enlace a esta sección;# de todas las páginas',
  fa: 'جستجو;قبلی;بعدی;در این صفحه;منو;رفتن به محتوا;کپی;کپی شد;در حال بارگذاری…;نتایج: #;نتیجه‌ای یافت نشد;همهٔ صفحه‌ها;صفحه‌های دیگر;صفحه پیدا نشد;صفحهٔ اصلی;مخزن;نسخه;فصل #;بخش #;پیوند به این بخش;# همهٔ صفحه‌ها',
  fr: 'Rechercher;Précédent;Suivant;Sur cette page;Menu;Aller au contenu;Copier;Copié;Chargement…;Résultats\u00a0: #;Aucun résultat;Toutes les pages;Autres pages;Page introuvable;Accueil;Dépôt;Version;Chapitre #;Section #;Lien vers cette section;# de toutes les pages',
  he: 'חיפוש;הקודם;הבא;בדף זה;תפריט;דילוג לתוכן;העתקה;הועתק;בטעינה…;תוצאות: #;אין תוצאות;כל הדפים;דפים נוספים;הדף לא נמצא;דף הבית;מאגר;גרסה;פרק #;סעיף #;קישור לסעיף זה;# של כל הדפים',
  hi: 'खोजें;पिछला;अगला;इस पृष्ठ पर;मेन्यू;सामग्री पर जाएँ;कॉपी करें;कॉपी हो गया;लोड हो रहा है…;परिणाम: #;कोई परिणाम नहीं;सभी पृष्ठ;अन्य पृष्ठ;पृष्ठ नहीं मिला;मुखपृष्ठ;रिपॉज़िटरी;संस्करण;अध्याय #;खंड #;इस खंड का लिंक;सभी पृष्ठों का #',
  id: 'Cari;Sebelumnya;Berikutnya;Di halaman ini;Menu;Langsung ke isi;Salin;Tersalin;Memuat…;Hasil: #;Tidak ada hasil;Semua halaman;Halaman lain;Halaman tidak ditemukan;Beranda;Repositori;Versi;Bab #;Bagian #;Tautan ke bagian ini;# semua halaman',
  it: 'Cerca;Precedente;Successivo;In questa pagina;Menu;Vai al contenuto;Copia;Copiato;Caricamento…;Risultati: #;Nessun risultato;Tutte le pagine;Altre pagine;Pagina non trovata;Pagina iniziale;Repository;Versione;Capitolo #;Sezione #;Link a questa sezione;# di tutte le pagine',
  ja: '検索;前へ;次へ;このページの内容;メニュー;本文へ移動;コピー;コピーしました;読み込み中…;# 件;見つかりません;すべてのページ;その他のページ;ページが見つかりません;トップページ;リポジトリ;バージョン;第#章;#節;この節へのリンク;全ページの #',
  ko: '검색;이전;다음;이 페이지의 내용;메뉴;본문으로 건너뛰기;복사;복사됨;불러오는 중…;결과 #개;결과 없음;모든 페이지;기타 페이지;페이지를 찾을 수 없음;첫 페이지;저장소;버전;#장;#절;이 절의 링크;전체 페이지 #',
  nl: 'Zoeken;Vorige;Volgende;Op deze pagina;Menu;Naar de inhoud;Kopiëren;Gekopieerd;Laden…;Resultaten: #;Geen resultaten;Alle pagina’s;Overige pagina’s;Pagina niet gevonden;Startpagina;Repository;Versie;Hoofdstuk #;Paragraaf #;Link naar deze paragraaf;# van alle pagina’s',
  pl: 'Szukaj;Poprzednia;Następna;Na tej stronie;Menu;Przejdź do treści;Kopiuj;Skopiowano;Wczytywanie…;Wyniki: #;Brak wyników;Wszystkie strony;Pozostałe strony;Nie znaleziono strony;Strona główna;Repozytorium;Wersja;Rozdział #;Sekcja #;Link do tej sekcji;# wszystkich stron',
  pt: 'Pesquisar;Anterior;Próximo;Nesta página;Menu;Ir para o conteúdo;Copiar;Copiado;Carregando…;Resultados: #;Nenhum resultado;Todas as páginas;Outras páginas;Página não encontrada;Página inicial;Repositório;Versão;Capítulo #;Seção #;Link para esta seção;# de todas as páginas',
  ru: 'Поиск;Назад;Далее;На этой странице;Меню;Перейти к содержанию;Копировать;Скопировано;Загрузка…;Найдено: #;Ничего не найдено;Все страницы;Другие страницы;Страница не найдена;Главная;Репозиторий;Версия;Глава #;Раздел #;Ссылка на этот раздел;# всех страниц',
  sv: 'Sök;Föregående;Nästa;På den här sidan;Meny;Hoppa till innehållet;Kopiera;Kopierat;Läser in…;Träffar: #;Inga träffar;Alla sidor;Övriga sidor;Sidan hittades inte;Startsida;Kodförråd;Version;Kapitel #;Avsnitt #;Länk till det här avsnittet;# med alla sidor',
  th: 'ค้นหา;ก่อนหน้า;ถัดไป;ในหน้านี้;เมนู;ข้ามไปยังเนื้อหา;คัดลอก;คัดลอกแล้ว;กำลังโหลด…;ผลลัพธ์: #;ไม่พบผลลัพธ์;ทุกหน้า;หน้าอื่น ๆ;ไม่พบหน้านี้;หน้าแรก;คลังโค้ด;รุ่น;บทที่ #;หัวข้อ #;ลิงก์ไปยังหัวข้อนี้;# ของทุกหน้า',
  tr: 'Ara;Önceki;Sonraki;Bu sayfada;Menü;İçeriğe geç;Kopyala;Kopyalandı;Yükleniyor…;Sonuç: #;Sonuç yok;Tüm sayfalar;Diğer sayfalar;Sayfa bulunamadı;Ana sayfa;Depo;Sürüm;Bölüm #;Kısım #;Bu bölümün bağlantısı;Tüm sayfalar (#)',
  uk: 'Пошук;Назад;Далі;На цій сторінці;Меню;Перейти до вмісту;Копіювати;Скопійовано;Завантаження…;Знайдено: #;Нічого не знайдено;Усі сторінки;Інші сторінки;Сторінку не знайдено;Головна;Репозиторій;Версія;Розділ #;Підрозділ #;Посилання на цей розділ;# усіх сторінок',
  vi: 'Tìm kiếm;Trước;Tiếp;Trên trang này;Trình đơn;Chuyển đến nội dung;Sao chép;Đã sao chép;Đang tải…;Kết quả: #;Không có kết quả;Tất cả các trang;Các trang khác;Không tìm thấy trang;Trang chủ;Kho mã;Phiên bản;Chương #;Mục #;Liên kết đến mục này;# của tất cả các trang',
  'zh-Hans':
    '搜索;上一页;下一页;本页目录;菜单;跳到正文;复制;已复制;加载中…;# 条结果;没有结果;所有页面;其他页面;找不到页面;首页;代码仓库;版本;第#章;第#节;本节链接;全书 #',
  'zh-Hant':
    '搜尋;上一頁;下一頁;本頁目錄;選單;跳至內容;複製;已複製;載入中…;# 筆結果;沒有結果;所有頁面;其他頁面;找不到頁面;首頁;儲存庫;版本;第#章;第#節;本節連結;全書 #',
};

/** English where the language has none. `#` stands for a number or a name. */
export function phrasesFor(lang: string | undefined): Phrases {
  const own =
    translationNames(lang || 'en')
      .map((name) => entryOf(PHRASES, name))
      .find(Boolean) ??
    PHRASES.en ??
    '';
  return Object.fromEntries(own.split(';').map((phrase, index) => [NAMES[index], phrase])) as Phrases;
}
